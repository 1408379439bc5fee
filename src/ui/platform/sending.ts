/** Keeps the platform told of the game, and tries again when it does not answer. */
import { create } from 'zustand';
import type { Attempt } from '../../scorm/attempt.ts';
import { session } from '../session/session.ts';
import { currentMission, useGame } from '../session/store.ts';

/** In milliseconds. The last is repeated. */
const PAUSES = [3000, 10_000, 30_000];
/** Browsers may drop what is sent as a window closes, so the time played is also sent along the way. */
const TIME_INTERVAL = 120_000;

interface Sending {
  /** The last that the platform has stored. */
  readonly score: number;
  readonly failures: number;
  /** The game has taken up what was played on another computer. */
  readonly isCarried: boolean;
}

export const useSending = create<Sending>(() => ({ score: 0, failures: 0, isCarried: false }));

let timer: ReturnType<typeof setTimeout> | undefined;

export function commit(attempt: Attempt): void {
  clearTimeout(timer);
  const failures = attempt.commit() ? 0 : useSending.getState().failures + 1;
  useSending.setState(failures ? { failures } : { failures, score: attempt.score });
  timer = setTimeout(commit, failures ? (PAUSES[failures - 1] ?? PAUSES.at(-1)) : TIME_INTERVAL, attempt);
}

/** For as long as the page lives. */
export function startSending(attempt: Attempt, languageOfGame: () => string): void {
  useSending.setState({ score: attempt.score });
  commit(attempt);
  session.on('report', ({ type }) => {
    if (type === 'carried') useSending.setState({ isCarried: true });
    if (type !== 'journey' && type !== 'command') return;
    const game = useGame.getState();
    // A game that was only looked at leaves no bookmark, and its language is still open.
    const isUnderWay = game.hasPlayed || game.missions.some(({ status }) => status === 'passed');
    if (isUnderWay && attempt.note(game.missions, currentMission(game)?.id ?? '', languageOfGame())) commit(attempt);
  });
  addEventListener('online', () => commit(attempt));
  document.addEventListener('visibilitychange', () => document.hidden && commit(attempt));
  addEventListener('pagehide', () => {
    clearTimeout(timer);
    attempt.finish();
  });
  // A page that the browser has kept in its history has already taken leave of the platform.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
}
