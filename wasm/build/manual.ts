/** Renders manual pages as `man` would on a terminal of 80 columns, with bold and underline as overstrike. */
import { dirname } from 'node:path';
import { run } from './command.ts';

/** No hyphenation: a word cut in two escapes a search. */
const GROFF_ARGUMENTS = ['-t', '-Kutf8', '-mandoc', '-Tutf8', '-P-c', '-rLL=78n', '-rLT=78n', '-rHY=0'];
const OVERSTRIKE = /.[\b]/gu;

export async function renderManual(file: string): Promise<string> {
  const page = await run('groff', [...GROFF_ARGUMENTS, file], {
    cwd: dirname(file),
    env: { PATH: process.env['PATH'] },
  });
  return (
    page
      .toString()
      // Options and quotes must come out as they are typed, to be searched for and pasted.
      .replace(/[\u2010\u2212]/g, '-')
      .replace(/\n{3,}/g, '\n\n')
  );
}

/** What the NAME section says after the dash. Some pages have more entries there, for other commands. */
export function describeManual(page: string): string {
  const section = /^NAME\n((?:.+\n)+)/m.exec(page.replace(OVERSTRIKE, ''))?.[1] ?? '';
  const [first = ''] = section.split(/\n(?= *\S+ +- )/);
  return / [-–—]+ (.*)/.exec(first.replace(/\s+/g, ' '))?.[1]?.trim() ?? '';
}
