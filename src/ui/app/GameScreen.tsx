/** The screen on which a game is played. The game runs for as long as this is rendered with the same `launch`. */
import { type ReactElement, type ReactNode, useEffect } from 'react';
import type { Launch } from '../../worker/protocol.ts';
import { CoachNote } from '../coach/CoachNote.tsx';
import { LineButtons } from '../coach/LineButtons.tsx';
import { HelpDialog } from '../help/HelpDialog.tsx';
import { Eyes } from '../jobs/Eyes.tsx';
import { Celebration } from '../journey/Celebration.tsx';
import { JourneyDialog } from '../journey/JourneyDialog.tsx';
import { NotebookDialog } from '../journey/NotebookDialog.tsx';
import { SummaryDialog } from '../journey/SummaryDialog.tsx';
import { SettingsDialog } from '../preferences/SettingsDialog.tsx';
import { session, startGame, stopGame } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { TerminalView } from '../terminal/TerminalView.tsx';
import { Loading } from '../welcome/Loading.tsx';
import { Welcome } from '../welcome/Welcome.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { Guard } from '../widgets/Guard.tsx';
import { Xray, XrayButton } from '../xray/Xray.tsx';
import { Announcer } from './Announcer.tsx';
import { closeDialog, type DialogName, openDialog, useDialog } from './dialogs.ts';
import { DownloadNotices } from './DownloadNotices.tsx';
import { Header } from './Header.tsx';
import { Panels } from './Panels.tsx';
import { SessionNotices } from './SessionNotices.tsx';
import './game-screen.css';

const DIALOGS: Record<DialogName, ReactElement> = {
  journey: <JourneyDialog />,
  notebook: <NotebookDialog />,
  summary: <SummaryDialog />,
  help: <HelpDialog />,
  settings: <SettingsDialog />,
};

interface Props {
  launch: Launch;
  /** Shown in the header. */
  status?: ReactNode;
  /** Shown above the terminal. */
  notices?: ReactNode;
  /** Buttons that lead out of a game that does not load. */
  ways?: ReactNode;
}

export function GameScreen({ launch, status, notices, ways }: Props): ReactElement {
  const covered = useGame(({ loading, phase }) => loading !== undefined || phase === 'failed');
  const eyes = useGame((state) => state.eyes);
  const dialog = useDialog((state) => state.open);

  useEffect(() => {
    void startGame(launch);
    return stopGame;
  }, [launch]);
  useEffect(() => session.on('report', ({ type }) => type === 'finished' && openDialog('summary')), []);

  return (
    <>
      {covered && <Loading ways={ways} />}
      {/* It is laid out under the title screen too, so that the game knows the terminal's size from the start. */}
      <div className="game" inert={covered}>
        <Header status={status} />
        <main className="board">
          <Guard>
            <Panels />
          </Guard>
          <div className="stage">
            {notices}
            <SessionNotices />
            {!covered && <DownloadNotices />}
            <Welcome />
            <Xray />
            <TerminalView
              tools={
                <>
                  <LineButtons />
                  <XrayButton />
                </>
              }
            >
              <Eyes processes={eyes} />
              <Celebration />
            </TerminalView>
            <CoachNote />
          </div>
          <Announcer />
        </main>
      </div>
      {dialog && (
        <Guard
          around={(notice) => (
            <Dialog title="Shellkeep" onClose={closeDialog}>
              {notice}
            </Dialog>
          )}
        >
          {DIALOGS[dialog]}
        </Guard>
      )}
    </>
  );
}
