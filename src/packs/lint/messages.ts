/** Finds what is missing from the languages that a pack speaks: those of which it has any `.po` file. */
import { ENGLISH } from '../../base/languages.ts';
import { say } from '../../base/words.ts';
import { isFile, type Pack, parentPath, readText } from '../pack.ts';
import { lineAt, type Problem } from '../problem.ts';
import { parseCatalogue } from '../catalogue.ts';
import type { Script } from './script.ts';

const CATALOGUE = /^(.*)\/i18n\/([^/]+)\.po$/;
const HOOK = /\/(static|init|check|clean|goal|treasure|treasure-msg|auto|test)\.sh$|\/gshrc$|\/s?bin\/[^/]+$/;
const TRANSLATED_TEXT = /^(.*)\/((?:goal|treasure-msg|skip)\/en\.txt)$/;
const SHOWN_CHARACTERS = 60;

function excerpt(message: string): string {
  return JSON.stringify(message.length > SHOWN_CHARACTERS ? `${message.slice(0, SHOWN_CHARACTERS)}...` : message);
}

export function* lintMessages(
  pack: Pack,
  files: readonly string[],
  scripts: ReadonlyMap<string, Script>,
): Generator<Problem> {
  /** By language, then by mission. */
  const catalogues = new Map<string, Map<string, Map<string, string>>>();
  for (const file of files) {
    const [, mission = '', language] = CATALOGUE.exec(file) ?? [];
    if (!language || language === ENGLISH) continue;
    const text = readText(pack, file) ?? '';
    const catalogue = parseCatalogue(text);
    catalogues.set(
      language,
      (catalogues.get(language) ?? new Map<string, Map<string, string>>()).set(mission, catalogue),
    );
    for (const [message, translation] of catalogue) {
      const path = /^\$MISSION_DIR\/([^$]+)$/.exec(translation)?.[1];
      const hasOriginal = isFile(
        pack,
        message.replace('$MISSION_DIR', () => mission),
      );
      if (!path || !hasOriginal || isFile(pack, `${mission}/${path}`)) continue;
      yield {
        severity: 'warning',
        file,
        line: lineAt(text, text.indexOf(translation)),
        message: say('{path} is missing', { path }),
        kind: 'missing translation',
      };
    }
  }

  for (const [language, missions] of catalogues) {
    const untranslated = (file: string, line: number, what: string): Problem => ({
      severity: 'warning',
      file,
      line,
      message: say('not translated into {language}: {what}', { language, what }),
      kind: `untranslated ${language}`,
    });
    for (const [file, { messages }] of scripts) {
      // Any other script takes the text domain of whichever mission uses it.
      const own = missions.get(parentPath(file).replace(/\/s?bin$/, ''));
      const candidates = HOOK.test(file) ? [own] : [...missions.values()];
      for (const { text, line } of messages) {
        if (!candidates.some((catalogue) => catalogue?.has(text))) yield untranslated(file, line, excerpt(text));
      }
    }
    for (const file of files) {
      const [, mission = '', name] = TRANSLATED_TEXT.exec(file) ?? [];
      const isBeside = isFile(pack, `${parentPath(file)}/${language}.txt`);
      if (name && !isBeside && !missions.get(mission)?.has(`$MISSION_DIR/${name}`)) {
        yield untranslated(
          file,
          1,
          say('{file} has no entry for "{text}"', { file: `i18n/${language}.po`, text: `$MISSION_DIR/${name}` }),
        );
      }
      if (file.endsWith('/hints/en.txt') && !isBeside) {
        yield untranslated(file, 1, say('{path} is missing', { path: `hints/${language}.txt` }));
      }
    }
  }
}
