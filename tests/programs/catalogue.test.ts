import { expect, test } from 'vitest';
import { loadPrograms } from '../../src/cli/programs.ts';
import { loadRecipes } from '../../wasm/build/recipe.ts';
import { boot, output } from '../support/shell.ts';

const { packages } = loadPrograms().catalogue;
const paths = packages
  .flatMap(({ files }) => files)
  .flatMap((file) => {
    if (file.kind === 'symlink') return file.path;
    return file.kind === 'program' ? file.paths : file.files.map(([path]) => path);
  });
const commands = paths.filter((path) => path.startsWith('/usr/bin/')).map((path) => path.slice('/usr/bin/'.length));

test('holds every recipe, and no path twice', async () => {
  expect(packages.map(({ name }) => name).sort()).toEqual((await loadRecipes()).map(({ name }) => name).sort());
  expect(paths.filter((path, index) => paths.indexOf(path) !== index)).toEqual([]);
});

test('every command has a manual page, and a description in the index', async () => {
  const files = boot().files();
  const described = (await output('cat /usr/share/man/whatis')).match(/^\S+(?= \(1\) - \S)/gm);
  expect(commands.filter((name) => !files.stat(`/usr/share/man/cat1/${name}.1`))).toEqual([]);
  expect(commands.filter((name) => !described!.includes(name))).toEqual([]);
});

test('manual pages have bold headings, options as they are typed, and no leftover template', async () => {
  const page = await output('cat /usr/share/man/cat1/ls.1');
  expect(page).toContain('N\bNA\bAM\bME\bE');
  expect(page.replace(/.\x08/g, '')).toContain('-a, --all');
  expect(await output(String.raw`sed 's/.\x08//g' /usr/share/man/cat?/* | grep -E '@[A-Z_]{4,}@'`)).toBe('');
});

test('every package has its licence', () => {
  const files = boot().files();
  expect(packages.filter(({ name }) => !files.stat(`/usr/share/doc/${name}/copyright`)?.size)).toEqual([]);
});

// Git reports its errors with 128 and 129.
test('every command starts, and ends without a crash', async () => {
  const script = `for c in ${commands.map((name) => `'${name}'`).join(' ')}; do
    env "$c" --version </dev/null &>/dev/null; (($? < 126 || $? == 128 || $? == 129)) || echo "$c"; done`;
  expect(await output(script)).toBe('');
});
