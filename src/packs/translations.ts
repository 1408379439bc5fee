/**
 * The missions' catalogues, read straight from their `i18n/<language>.po` files. A text domain is a mission's path
 * with commas for slashes.
 */
import { firstAvailable } from '../base/languages.ts';
import { parseCatalogue } from './catalogue.ts';
import { arrival, baseName, isFile, type Pack, parentPath, readText, walk } from './pack.ts';

const ENGLISH_FILE = /^(\$\{?MISSION_DIR\}?)\/(.+)\/en\.txt$/;

export function domainOf(directory: string): string {
  return directory.replaceAll('/', ',');
}

export class Translations {
  private readonly folders = new Map<string, string>();
  private readonly catalogues = new Map<string, Map<string, string>>();

  constructor(private readonly pack: Pack) {
    for (const [path] of walk(pack)) if (baseName(path) === 'i18n') this.folders.set(domainOf(parentPath(path)), path);
  }

  /** Fetches a domain's catalogues. Undefined if they are there. */
  arrival(domain: string): Promise<unknown> | undefined {
    const folder = this.folders.get(domain);
    return folder ? arrival(this.pack, folder) : undefined;
  }

  /** Each message falls back on the next language, and at last on itself. */
  translate(languages: readonly string[], domain: string, message: string): string {
    const folder = this.folders.get(domain);
    const inLanguage = (language: string): string | undefined =>
      (folder && this.catalogue(`${folder}/${language}.po`).get(message)) ?? this.beside(domain, message, language);
    return firstAvailable(languages, inLanguage) ?? message;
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

  /** `goal/de.txt` translates `goal/en.txt` even if no catalogue says so. */
  private beside(domain: string, message: string, language: string): string | undefined {
    const [, variable, folder] = ENGLISH_FILE.exec(message) ?? [];
    const path = `${folder}/${language}.txt`;
    return folder && isFile(this.pack, `${domain.replaceAll(',', '/')}/${path}`) ? `${variable}/${path}` : undefined;
  }

  private catalogue(path: string): Map<string, string> {
    const known = this.catalogues.get(path);
    if (known) return known;
    const text = readText(this.pack, path);
    const catalogue = parseCatalogue(text ?? '');
    const isAwaited = text === undefined && isFile(this.pack, path);
    if (!isAwaited) this.catalogues.set(path, catalogue);
    return catalogue;
  }
}
