import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../src/cli/installation.ts';

/** `qx` is nobody's language. It has three plurals, of which the campaign’s count takes the last, and most of its texts are missing. */
const CATALOGUE = String.raw`msgid ""
msgstr ""
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n<10 ? 1 : 2);\n"
"X-Language-Name: Crabbish\n"

msgctxt "goal"
msgid "Check"
msgstr "Klak"

msgctxt "journey"
msgid "{passed} of {count} mission passed"
msgid_plural "{passed} of {count} missions passed"
msgstr[0] "{passed}/{count} pinch"
msgstr[1] "{passed}/{count} pinchi"
msgstr[2] "{passed}/{count} pinchoo"

msgctxt "gsh"
msgid "Mission {number} is not complete yet."
msgstr "Klak {number}: nop."

msgid "this pack needs {name}, which is not installed"
msgstr "{name}? Nop."
`;

/** Fills a folder with our catalogues, and that one. */
export function writeLocales(folder: string) {
  cpSync(join(ROOT, 'locales'), folder, { recursive: true });
  writeFileSync(join(folder, 'qx.po'), CATALOGUE);
  return folder;
}
