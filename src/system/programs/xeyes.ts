import type { OwnProgram } from './index.ts';

/** The process only waits. The page draws a pair of eyes for as long as it lives. */
export const xeyes: OwnProgram = {
  manual: {
    summary: 'a pair of eyes that follows the pointer',
    sections: {
      SYNOPSIS: 'xeyes',
      DESCRIPTION: `Opens a pair of eyes on the page. They stay until the process ends:
press Ctrl-C, or send it a signal with kill(1).`,
      ENVIRONMENT: 'DISPLAY must be set.',
    },
  },
  *main(context) {
    if (context.env.DISPLAY) yield* context.sleep(Infinity);
    yield* context.printError("Error: Can't open display: \n");
    return 1;
  },
};
