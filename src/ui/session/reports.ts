/** What each of the worker's reports changes in the page's state. */
import type { Handlers, Report } from '../../worker/protocol.ts';
import type { GameState } from './store.ts';

/** Of the progress bar. Building the world takes the rest. */
const DOWNLOAD_SHARE = 0.7;
const PICTURES_KEPT = 8;

export const STATE_CHANGES: Partial<Handlers<Report, Partial<GameState>, [state: GameState]>> = {
  downloading: ({ downloads }, { loading }) => ({
    downloads,
    loading:
      loading?.step === 'downloading'
        ? { ...loading, fraction: Math.max(loading.fraction, (downloads?.fraction ?? 1) * DOWNLOAD_SHARE) }
        : loading,
  }),
  preview: ({ title, goal }) => ({ preview: { title, goal } }),
  missed: ({ failure }) => ({ missed: failure }),
  'start-up': ({ running }) => ({ starting: running }),
  building: ({ done, total }, { loading }) => ({
    loading: loading && { step: 'building', fraction: DOWNLOAD_SHARE + (done / (total || 1)) * (1 - DOWNLOAD_SHARE) },
  }),
  listening: () => ({ loading: undefined }),
  failed: ({ failure }) => ({ phase: 'failed', failure, atPrompt: false }),
  prompt: () => ({ phase: 'ready', loading: undefined, atPrompt: true, isRefusing: false }),
  command: () => ({ atPrompt: false, hasPlayed: true, missed: undefined, advice: undefined }),
  advice: ({ remark }) => ({ advice: remark }),
  trap: ({ remark }) => ({ trap: remark }),
  exited: () => ({ phase: 'exited', loading: undefined, atPrompt: false, deadline: undefined }),

  journey: ({ missions, current, treasures, finished }) => ({ missions, current, treasures, finished }),
  started: ({ deadline }) => ({ deadline }),
  hints: ({ shown, left, offered }) => ({ hints: { shown, left, offered } }),
  checked: ({ mission, passed, reason }) => ({ lastCheck: { mission, passed, reason }, undone: false }),
  reset: () => ({ lastCheck: undefined, undone: false, fault: undefined }),
  written: ({ paths }) => ({ written: paths }),
  undone: () => ({ undone: true }),
  fault: ({ mission, file, message }) => ({ fault: { mission, file, message } }),

  goals: ({ goals }) => ({ goals }),
  chart: ({ chart }) => ({ chart }),
  'x-ray': ({ picture }, { pictures }) => ({ pictures: [...pictures, picture].slice(-PICTURES_KEPT) }),
  repository: ({ graph }) => ({ graph }),
  jobs: ({ jobs, eyes }) => ({ jobs, eyes }),
};
