/** `shellkeep test`: runs each mission's `test.sh` and `auto.sh`. */
import { languageChain } from '../../base/languages.ts';
import { DEFAULT_TIME_LIMIT, type MissionResult, runTests } from '../../game/run-tests.ts';
import { stripEscapes } from '../../game/text/width.ts';
import { bootMachine } from '../../system/machine.ts';
import { learnLanguages } from '../locales.ts';
import {
  languageOption,
  numberBetween,
  packCommand,
  type PackFlags,
  requireWholeList,
  select,
  splitLanguages,
} from '../pack-options.ts';
import { nodeAddonHost } from '../addons/host.ts';
import { loadPrograms } from '../programs.ts';

/** In seconds: from a timer's tick to a day. */
const [SHORTEST_LIMIT, LONGEST_LIMIT] = [0.001, 86_400];

interface Flags extends PackFlags {
  readonly language?: string;
  readonly timeLimit: number;
  readonly verbose?: true;
}

function show({ id, number, outcome, reason, transcript }: MissionResult, verbose = false): void {
  const label = outcome === 'failed' ? 'FAILED' : outcome;
  console.log(`${label.padEnd('skipped'.length)} ${String(number).padStart(3)} ${id}${reason && `: ${reason}`}`);
  if (outcome === 'failed' || verbose) console.log(stripEscapes(transcript).trimEnd().replace(/^/gm, '    | '));
}

export const test = packCommand('test')
  .description("run each mission's test.sh and auto.sh")
  .addOption(languageOption())
  .option(
    '--time-limit <seconds>',
    'for each mission',
    numberBetween(SHORTEST_LIMIT, LONGEST_LIMIT),
    DEFAULT_TIME_LIMIT,
  )
  .option('-v, --verbose', 'show the transcript of every mission, not only of failures')
  .action(async (words: string[], flags: Flags) => {
    const selection = await select(words, flags);
    requireWholeList(selection);
    const languages = splitLanguages(flags.language ?? '');
    learnLanguages(languageChain(languages));
    const results = await runTests(bootMachine(loadPrograms(), { addons: nodeAddonHost() }), selection.pack, {
      entries: selection.entries,
      languages,
      timeLimit: flags.timeLimit,
      onResult: (result) => show(result, flags.verbose),
    });
    const count = (wanted: MissionResult['outcome']): number =>
      results.filter(({ outcome }) => outcome === wanted).length;
    console.log(`${count('passed')} passed, ${count('failed')} failed, ${count('skipped')} skipped`);
    if (count('failed')) process.exitCode = 1;
  });
