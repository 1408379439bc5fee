/**
 * The missions' catalogues, read straight from their `i18n/<language>.po` files. A text domain is a mission's path
 * with commas for slashes.
 */
import { parsePo } from 'pofile-ts';
import { firstAvailable } from '../base/languages.ts';
import { baseName, type Pack, parentPath, readText, walk } from './pack.ts';

export function domainOf(directory: string): string {
  return directory.replaceAll('/', ',');
}

/** As msgfmt does, it leaves out fuzzy, obsolete and empty translations. */
export function parseCatalogue(text: string): Map<string, string> {
  const catalogue = new Map<string, string>();
  for (const { msgid, msgstr, msgctxt, flags, obsolete } of parsePo(text).items) {
    if (msgid && msgstr[0] && !msgctxt && !flags.fuzzy && !obsolete) catalogue.set(msgid, msgstr[0]);
  }
  return catalogue;
}

export class Translations {
  private readonly folders = new Map<string, string>();
  private readonly catalogues = new Map<string, Map<string, string>>();

  constructor(private readonly pack: Pack) {
    for (const [path] of walk(pack)) if (baseName(path) === 'i18n') this.folders.set(domainOf(parentPath(path)), path);
  }

  /** Each message falls back on the next language, and at last on itself. */
  translate(languages: readonly string[], domain: string, message: string): string {
    const folder = this.folders.get(domain);
    if (!folder) return message;
    return firstAvailable(languages, (language) => this.catalogue(`${folder}/${language}.po`).get(message)) ?? message;
  }

  /** `NAME.txt`, or else the file that the catalogue gives for `$MISSION_DIR/NAME/en.txt`. */
  text(languages: readonly string[], mission: string, name: string): string | undefined {
    const english = `$MISSION_DIR/${name}/en.txt`;
    const translated = languages.map((language) => this.translate([language], domainOf(mission), english));
    const paths = [`$MISSION_DIR/${name}.txt`, ...translated.filter((path) => path !== english), english];
    const texts = paths.map((path) =>
      readText(
        this.pack,
        path.replace(/^\$\{?MISSION_DIR\}?/, () => mission),
      ),
    );
    return texts.find(Boolean) ?? texts.find((text) => text !== undefined);
  }

  private catalogue(path: string): Map<string, string> {
    const catalogue = this.catalogues.get(path) ?? parseCatalogue(readText(this.pack, path) ?? '');
    this.catalogues.set(path, catalogue);
    return catalogue;
  }
}
