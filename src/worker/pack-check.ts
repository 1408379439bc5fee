/** The entry point of the worker that lints or tests a teacher's pack. It does one task. */
import { languageChain } from '../base/languages.ts';
import { speak } from '../base/words.ts';
import { availableCommands } from '../game/helpers/available-commands.ts';
import { type MissionResult, runTests } from '../game/run-tests.ts';
import { lintPack } from '../packs/lint/lint.ts';
import type { Pack } from '../packs/pack.ts';
import type { Problem } from '../packs/problem.ts';
import type { Asset } from '../system/catalogue.ts';
import { bootMachine } from '../system/machine.ts';
import { download } from './downloads.ts';
import type { Site } from './protocol.ts';
import { fetchWords } from './site-words.ts';

export interface CheckRequest {
  readonly task: 'lint' | 'test';
  readonly pack: Pack;
  readonly site: Site;
  readonly language: string;
}

/** Any report but `result` is the last. */
export type CheckReport =
  | { readonly type: 'problems'; readonly problems: readonly Problem[] }
  | { readonly type: 'result'; readonly result: MissionResult }
  | { readonly type: 'tested' }
  | { readonly type: 'failed'; readonly message: string };

const post = (report: CheckReport): void => postMessage(report);

async function check({ task, pack, site, language }: CheckRequest): Promise<CheckReport> {
  const load = (asset: Asset): Promise<Uint8Array<ArrayBuffer>> => download(site.address, asset);
  await fetchWords(site.languages, languageChain([language]), load);
  speak(languageChain([language]));
  const kernel = bootMachine({ catalogue: site.catalogue, load });
  if (task === 'lint')
    return { type: 'problems', problems: lintPack(pack, { commands: availableCommands(kernel), all: true }) };
  await runTests(kernel, pack, { languages: [language], onResult: (result) => post({ type: 'result', result }) });
  return { type: 'tested' };
}

addEventListener('message', ({ data }: MessageEvent<CheckRequest>) => {
  check(data).then(post, (error: Error) => post({ type: 'failed', message: error.message }));
});
