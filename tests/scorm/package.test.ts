import { gunzipSync, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { decode, encode } from '../../src/base/text.ts';
import { withPack } from '../../src/cli/site/site-files.ts';
import { readFragment } from '../../src/lessons/fragment.ts';
import { lessonId } from '../../src/lessons/identity.ts';
import type { ListSettings } from '../../src/lessons/settings.ts';
import { packFromBytes } from '../../src/packs/pack-bytes.ts';
import type { Pack } from '../../src/packs/pack.ts';
import { makePackage } from '../../src/scorm/package.ts';
import { packOf, po, three } from '../support/packs.ts';

const BUILT = {
  'index.html': '<head><link rel="manifest" href="./manifest.json" /><meta name="shellkeep-pack" content="" /></head>',
  ...{ 'manifest.json': '', 'assets/main-1.js': '', 'assets/TeacherPage-1.js': '', 'assets/wasmer-thread-1.js': '' },
};
const SITE = withPack(
  new Map(Object.entries(BUILT).map(([path, text]) => [path, encode(text)])),
  packOf(three({ 'a/init.sh': '. "$MISSION_DIR/../b/tools.sh"', 'a/i18n/fr.po': po({ Yes: 'Oui' }) })),
);

async function unpacked(settings: ListSettings, own?: Pack) {
  const { zip } = await makePackage({ paths: [...SITE.keys()], read: async (path) => SITE.get(path)! }, settings, own);
  const files = unzipSync(zip);
  const packs = Object.keys(files)
    .filter((path) => path.startsWith('files/'))
    .map((path) => packFromBytes(gunzipSync(files[path]!)));
  return {
    files,
    packs: packs.map(({ entries }) => [...entries.keys()].sort().join(' ')),
    text: (path: string) => decode(files[path]!),
  };
}

test('a package has its lesson, and leaves out what that cannot use', async () => {
  const settings = { title: 'Q&A <1> $& \x07', missions: ['a'] };
  const { files, packs, text } = await unpacked(settings);
  expect(Object.keys(files).filter((path) => !path.startsWith('files/'))).toEqual([
    'imsmanifest.xml',
    'index.html',
    'assets/main-1.js',
  ]);
  expect(packs).toEqual(['a b default.idx', 'a b default.idx']);
  expect(text('imsmanifest.xml')).toContain('<title>Q&#38;A &#60;1&#62; $&#38;  </title>');
  expect(text('imsmanifest.xml')).toContain('adlcp:scormtype="sco" href="index.html"');
  expect(readFragment(text('index.html'))!.settings).toEqual({ ...settings, id: lessonId(settings) });
  expect((await unpacked({ missions: ['c'], language: 'fr' })).packs).toEqual(['c default.idx']);
});

test("a teacher's pack is inside it, and a mission that is nowhere is refused", async () => {
  const own = packOf({ 'default.idx': 'mine\n', 'mine/check.sh': 'true' });
  expect((await unpacked({ missions: ['mine', 'c'] }, own)).packs).toEqual(['c default.idx mine']);
  await expect(unpacked({ missions: ['a', 'gone'] })).rejects.toThrow(/gone: no such mission/);
});
