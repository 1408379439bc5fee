/** `npm run locales [-- LANGUAGE]`: writes the template, and merges it into each catalogue, or into a new one. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { languageChain } from '../../src/base/languages.ts';
import { ROOT } from '../../src/cli/installation.ts';
import { languagesIn, localesFolder } from '../../src/cli/locales.ts';
import { extract } from './extract.ts';
import { merge, writePo } from './merge.ts';

const added = process.argv.slice(2);
const wrong = added.find((name) => languageChain([name]).length < 2 || languageChain([name])[0] !== name);
if (wrong) {
  console.error(`${wrong}: name a language other than English, as in de or pt_BR.`);
  process.exit(2);
}

const entries = extract(ROOT);
writeFileSync(join(localesFolder(), 'template.pot'), writePo(merge(entries, '')));
for (const language of new Set([...languagesIn(), ...added])) {
  const file = join(localesFolder(), `${language}.po`);
  const po = merge(entries, existsSync(file) ? readFileSync(file, 'utf8') : '', language);
  writeFileSync(file, writePo(po));
  const left = po.items.filter(({ msgstr, flags }) => flags.fuzzy || msgstr.includes('')).length;
  console.log(`${language}: ${left} of ${po.items.length} texts are left to translate`);
}
