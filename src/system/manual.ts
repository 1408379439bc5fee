/** Where manual pages are, and how a program written in TypeScript adds its own. */
import type { Files } from '../kernel/fs/files.ts';

const MANUAL_ROOT = '/usr/share/man';
/** Lines of the form `name (section) - summary`: the packages' in one file, the others' in a directory. */
export const INDEX_FILE = `${MANUAL_ROOT}/whatis`;
export const INDEX_DIRECTORY = `${MANUAL_ROOT}/whatis.d`;
const WIDTH = 78;
const INDENT = ' '.repeat(7);

export interface ManualPage {
  readonly summary: string;
  /** By heading. The text is already broken into lines. */
  readonly sections: Readonly<Record<string, string>>;
}

export function pagePath(name: string, section: string): string {
  return `${MANUAL_ROOT}/cat${section.charAt(0)}/${name}.${section}`;
}

/** As a typewriter does it, which is what `less` understands. */
function bold(text: string): string {
  return text.replace(/\S/gu, '$&\b$&');
}

/** In section 1. */
export function installManualPage(files: Files, name: string, { summary, sections }: ManualPage): void {
  const title = `${name.toUpperCase()}(1)`;
  const middle = 'User Commands';
  const top = title.padEnd(Math.floor((WIDTH - middle.length) / 2)) + middle;
  const body = Object.entries({ NAME: `${name} - ${summary}`, ...sections }).map(
    ([heading, text]) => `${bold(heading)}\n${text.replace(/^(?=.)/gm, INDENT)}\n`,
  );
  for (const directory of [`${MANUAL_ROOT}/cat1`, INDEX_DIRECTORY]) files.mkdir(directory);
  files.writeFile(pagePath(name, '1'), [`${top}${title.padStart(WIDTH - top.length)}\n`, ...body].join('\n'));
  files.writeFile(`${INDEX_DIRECTORY}/${name}`, `${name} (1) - ${summary}\n`);
}
