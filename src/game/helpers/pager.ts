/** `pager [FILE]`: shows a text a screen at a time, where someone is there to press the keys. */
import { STDOUT } from '../../kernel/process/descriptors.ts';
import type { Helper } from './helper.ts';

/** It keeps colours, ends at the text's end or on Ctrl-C, and leaves the text on the screen. */
const LESS_OPTIONS = '-REKX';

/** less garbles a prompt that is not ASCII, and gives some signs a meaning. */
function asPrompt(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, ' ')
    .replace(/[%?:.\\]/g, '\\$&');
}

export const pager: Helper = (program, args, engine) => {
  const isWanted = engine.options.paging !== false || !program.env.MISSION_DIR;
  return isWanted && program.isTerminal(STDOUT) && engine.shell.interactive && !engine.plain
    ? program.exec('/usr/bin/less', ['less', LESS_OPTIONS, `-Ps${asPrompt(engine.say('pagerPrompt'))}`, ...args])
    : program.exec('/usr/bin/cat', ['cat', ...args]);
};
