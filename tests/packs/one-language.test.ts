import { expect, test } from 'vitest';
import { decode } from '../../src/base/text.ts';
import { readCampaign } from '../../src/cli/load-pack.ts';
import { readDetails } from '../../src/packs/metadata.ts';
import { listMissions } from '../../src/packs/mission-list.ts';
import { inOneLanguage, languagesOfPack } from '../../src/packs/one-language.ts';
import { walk } from '../../src/packs/pack.ts';
import { Translations } from '../../src/packs/translations.ts';
import { packOf, po } from '../support/packs.ts';

const campaign = readCampaign();
const LANGUAGES = ['en', ...languagesOfPack(campaign)];
const filesOf = (pack) => [...walk(pack)].filter(([, { type }]) => type === 'file');

test.each(LANGUAGES)('the campaign in %s reads as the whole one does, and holds no other language', (language) => {
  const read = (pack, chain) => {
    const translations = new Translations(pack);
    return listMissions(pack).entries.map(({ id }) => ({
      ...readDetails(pack, id, chain),
      texts: ['goal', 'treasure-msg', 'skip'].map((name) => translations.text(chain, id, name)),
    }));
  };
  const smaller = inOneLanguage(campaign, language);
  expect(read(smaller, [language, 'en'])).toEqual(read(campaign, [language, 'en']));

  const others = LANGUAGES.filter((other) => other !== language).join('|');
  const ofAnother = new RegExp(`/(goal|hints|treasure-msg|i18n)/(${others})\\.(txt|po)$`);
  const isNeeded = (path) =>
    path.endsWith('/goal/en.txt') && filesOf(campaign).some(([other]) => other === path.replace('/en.txt', '.sh'));
  const left = filesOf(smaller).filter(
    ([path, { content }]) =>
      (ofAnother.test(path) && !isNeeded(path)) ||
      (path.endsWith('.json') && new RegExp(`"(${others})":`).test(decode(content))),
  );
  expect(left.map(([path]) => path)).toEqual([]);
});

test('a mission keeps the files that its scripts name, and every language if it lacks the one wanted', () => {
  const translated = (language) => po({ '$MISSION_DIR/poem/en.txt': `$MISSION_DIR/poem/${language}.txt` });
  const pack = packOf({
    'a/check.sh': 'cmp answer "$MISSION_DIR/poem/it.txt"',
    ...Object.fromEntries(['en', 'fr', 'it', 'de'].map((language) => [`a/poem/${language}.txt`, language])),
    ...Object.fromEntries(['fr', 'it', 'de'].map((language) => [`a/i18n/${language}.po`, translated(language)])),
    'b/i18n/it.po': translated('it'),
  });
  expect(
    filesOf(inOneLanguage(pack, 'fr'))
      .map(([path]) => path)
      .sort(),
  ).toEqual([...['a/check.sh', 'a/i18n/fr.po', 'a/poem/en.txt', 'a/poem/fr.txt', 'a/poem/it.txt', 'b/i18n/it.po']]);
});
