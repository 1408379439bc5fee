import { expect, test } from 'vitest';
import { output } from '../support/shell.ts';

/** Each case is a title, a script, and the lines that the script prints on Debian 12, errors included. */
export function asOnDebian(cases: [title: string, script: string, ...lines: string[]][]) {
  test.each(cases)('%s', async (_title, script, ...lines) => {
    expect(await output(`mkdir /tmp/case && cd /tmp/case; ${script}`)).toBe(lines.map((line) => `${line}\n`).join(''));
  });
}
