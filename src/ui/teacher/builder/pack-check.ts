/** Lints the teacher's pack whenever it changes, and runs its tests on request, in a worker of their own. */
import { create } from 'zustand';
import { say } from '../../../base/words.ts';
import type { MissionResult } from '../../../game/run-tests.ts';
import type { Problem } from '../../../packs/problem.ts';
import type { CheckReport, CheckRequest } from '../../../worker/pack-check.ts';
import { currentLanguage } from '../../language/texts.ts';
import { usePreferences } from '../../preferences/store.ts';
import { thisSite } from '../../session/site.ts';
import { useLesson } from './store.ts';

interface PackCheck {
  readonly problems?: readonly Problem[];
  readonly results: readonly MissionResult[];
  readonly busy?: CheckRequest['task'];
  readonly failure?: string;
}

export const usePackCheck = create<PackCheck>(() => ({ results: [] }));
let worker: Worker | undefined;

export function stopChecking(): void {
  worker?.terminate();
  usePackCheck.setState({ busy: undefined });
}

function hear(report: CheckReport): void {
  if (report.type === 'result')
    return usePackCheck.setState(({ results }) => ({ results: [...results, report.result] }));
  if (report.type === 'problems') usePackCheck.setState({ problems: report.problems });
  if (report.type === 'failed') usePackCheck.setState({ failure: report.message });
  stopChecking();
}

export function checkPack(task: CheckRequest['task']): void {
  const pack = useLesson.getState().own?.pack;
  stopChecking();
  if (!pack) return;
  usePackCheck.setState({ busy: task, results: [], failure: undefined });
  worker = new Worker(new URL('../../../worker/pack-check.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<CheckReport>) => hear(data);
  worker.onerror = ({ message }) => hear({ type: 'failed', message: message || say('The worker did not load.') });
  worker.postMessage({ task, pack, site: thisSite(), language: currentLanguage() } satisfies CheckRequest);
}

usePreferences.subscribe(({ language }, before) => language !== before.language && checkPack('lint'));
useLesson.subscribe(({ own }, before) => {
  if (own?.pack === before.own?.pack) return;
  usePackCheck.setState({ results: [] }, true);
  checkPack('lint');
});
