/** The game in progress: one worker, wired to the terminal and to the store. */
import type { ButtonCommand } from '../../game/state/events.ts';
import { Emitter } from '../../base/emitter.ts';
import type { Connection } from '../../worker/connection.ts';
import { dispatch, type Launch, type Report, type Request } from '../../worker/protocol.ts';
import { usePreferences } from '../preferences/store.ts';
import { emulator, emulatorOpened, keyboard, offerFocus } from '../terminal/emulator.ts';
import { STATE_CHANGES } from './reports.ts';
import { connect } from './spare-connection.ts';
import { BEFORE_THE_GAME, useGame } from './store.ts';

/** Clears the screen and every mode. Unlike a call to `reset`, it comes after the output that is still queued. */
const FULL_RESET = '\x1bc';

/** For what happens once, and so has no place in the store. Listeners run after the store has changed. */
export const session = new Emitter<{ report: [report: Report] }>();

let running: { readonly launch: Launch; connection?: Connection } | undefined;

export function send(request: Request): void {
  running?.connection?.send(request);
}

/** Runs a `gsh` command as if it had been typed. The game refuses unless the shell is at its prompt, and the page says why. */
export function press(command: ButtonCommand): void {
  send({ type: 'press', command });
  if (!useGame.getState().atPrompt) useGame.setState({ isRefusing: true });
  offerFocus();
}

/** Ends the game in progress, if there is one. */
export async function startGame(launch: Launch): Promise<void> {
  stopGame();
  const game: NonNullable<typeof running> = (running = { launch });
  const { undo, coach, xray, postponing = false } = launch.options;
  useGame.setState({ rules: { undo: undo !== false, coach: coach !== false, xray: xray !== false, postponing } });
  await emulatorOpened;
  if (running !== game) return;

  const connection = (game.connection = connect());
  connection.listen({
    onStuck: (stuck) => useGame.setState({ stuck }),
    onReport(report) {
      if (report.type === 'output') {
        emulator.write(report.bytes, () => connection.send({ type: 'drawn', count: report.bytes.length }));
        return;
      }
      const change = dispatch(STATE_CHANGES, report, useGame.getState());
      if (change) useGame.setState(change);
      session.emit('report', report);
    },
  });
  const languages = [launch.identity.language, ...navigator.languages];
  connection.send({
    type: 'start',
    launch: {
      ...launch,
      options: { languages, paging: false, plain: usePreferences.getState().screenReader, ...launch.options },
    },
    size: { rows: emulator.rows, columns: emulator.cols },
  });
  connection.send({ type: 'coach', on: usePreferences.getState().coach });
}

export function stopGame(): void {
  running?.connection?.close();
  running = undefined;
  emulator.write(FULL_RESET);
  useGame.setState(BEFORE_THE_GAME, true);
}

/** The same launch, in a new worker. */
export function restartGame(): void {
  if (running) void startGame(running.launch);
}

/** For a page that cannot run add-on programs. */
export function restartWithoutAddons(): void {
  if (running)
    void startGame({ ...running.launch, options: { ...running.launch.options, withoutAddons: { lacking: [] } } });
}

export function resumeGame(): void {
  if (useGame.getState().phase !== 'exited') return;
  useGame.setState({ phase: 'loading' });
  send({ type: 'resume' });
}

keyboard.on('keys', (keys) => {
  if (useGame.getState().phase !== 'exited') send({ type: 'keys', keys });
  else if (keys === '\r') resumeGame();
});
emulator.onResize(({ rows, cols }) => send({ type: 'resize', size: { rows, columns: cols } }));
usePreferences.subscribe(({ screenReader, coach }, before) => {
  if (coach !== before.coach) send({ type: 'coach', on: coach });
  if (screenReader !== before.screenReader) send({ type: 'plain', plain: screenReader });
});
