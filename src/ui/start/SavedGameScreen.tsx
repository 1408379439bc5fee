/** The game of one save, for as long as this tab has it. */
import { type ReactElement, type ReactNode, useEffect, useMemo } from 'react';
import { isLesson, lessonId } from '../../lessons/identity.ts';
import { optionsOfList } from '../../lessons/list-options.ts';
import { type Save, saveFaults, saveId, type SaveIdentity } from '../../saves/save.ts';
import type { Launch } from '../../worker/protocol.ts';
import { GameScreen } from '../app/GameScreen.tsx';
import { HandIn } from '../handing-in/HandIn.tsx';
import { Ending } from '../journey/ending.ts';
import { useTexts } from '../language/texts.ts';
import { UpdateNotice } from '../offline/UpdateNotice.tsx';
import { useGame } from '../session/store.ts';
import { Splash } from '../welcome/Splash.tsx';
import { Guard } from '../widgets/Guard.tsx';
import { SaveStatus } from '../saves/SaveStatus.tsx';
import { flushGame, moveToOwnTab, useSaving } from '../saves/saving.ts';
import { SavingNotice } from '../saves/SavingNotice.tsx';
import { rememberSitting } from '../saves/storage.ts';
import { useTabLock } from '../saves/tab-lock.ts';
import { saveTexts } from '../saves/texts.ts';
import { ForTeachers, Playing } from './Playing.tsx';

export interface Choice {
  readonly identity: SaveIdentity;
  /** The student's address, for a new game's passport. */
  readonly email?: string;
  readonly unstored?: Save;
  /** Beside those of the list. */
  readonly options?: Launch['options'];
}

/** What stands around the game to say how it is kept, and how its results reach the teacher. */
interface Host {
  readonly status: ReactNode;
  readonly notices: ReactNode;
  readonly ending: ReactNode;
}

interface Props {
  choice: Choice;
  archive: Uint8Array | undefined;
  /** Without it, there are no other games to go to. */
  onLeave?: () => Promise<void>;
  /** By default, this browser and the report. */
  host?: Host;
}

function launchOf({ identity, email, unstored, options }: Choice, archive: Uint8Array | undefined): Launch {
  const { list, language, player, slot } = identity;
  // A player who came by no teacher's link has nobody to ask for the password.
  const postponing = !isLesson(list);
  const passport = player ? { name: player, email: email || undefined } : undefined;
  return {
    options: { ...optionsOfList(list), passport, postponing, ...options },
    identity: { list, language, player, slot },
    unstored,
    archive,
  };
}

const forgetSaving = (): void => useSaving.setState({}, true);

export function SavedGameScreen({ choice, archive, onLeave, host }: Props): ReactElement {
  const texts = useTexts(saveTexts);
  const { damaged } = useTexts(saveFaults);
  const id = saveId(choice.identity);
  const launch = useMemo(() => launchOf(choice, archive), [choice, archive]);
  const [tenure, takeOver] = useTabLock(id);
  const state = useSaving((saving) => saving.state);
  const corrected = useSaving((saving) => saving.corrected);
  const hasPlayed = useGame((game) => game.hasPlayed);
  const { list, language } = choice.identity;
  const { name: player, email } = corrected ?? { name: choice.identity.player, email: choice.email };
  const isHosted = host !== undefined;
  useEffect(() => forgetSaving, [choice]);
  useEffect(() => {
    if (!isHosted) rememberSitting({ lesson: lessonId(list), language, player, email, slot: id });
  }, [isHosted, list, language, player, email, id]);

  const toAllGames = onLeave && (
    <button type="button" className="button" onClick={() => void onLeave()}>
      {texts.allGames}
    </button>
  );
  const obstacle = state === 'damaged' ? state : state === 'taken over' ? 'lost' : tenure;
  if (obstacle === 'asking') return <Splash>{null}</Splash>;
  if (obstacle !== 'mine') {
    const playHere = (): void => {
      useSaving.setState({ corrected }, true);
      takeOver();
    };
    return (
      <Splash>
        <div className="card notice" role="alert">
          <p>{obstacle === 'damaged' ? damaged : texts[obstacle]}</p>
          {obstacle !== 'damaged' && (
            <button type="button" className="button button-main" onClick={playHere}>
              {texts.playHere}
            </button>
          )}
          {toAllGames}
        </div>
      </Splash>
    );
  }

  const move = (): void => void moveToOwnTab(archive);
  const leave = (): void => void flushGame().then(onLeave);
  const { status, notices, ending } = host ?? {
    status: (
      <>
        {player ? <Playing player={player} onChange={leave} /> : !isLesson(list) && !hasPlayed && <ForTeachers />}
        <SaveStatus identity={{ ...choice.identity, player }} onMove={move} onLeave={leave} />
      </>
    ),
    notices: (
      <>
        <SavingNotice onMove={move} />
        <UpdateNotice beforeReload={flushGame} />
      </>
    ),
    ending: isLesson(list) && <HandIn />,
  };
  return (
    <Guard around={(notice) => <Splash>{notice}</Splash>} ways={toAllGames}>
      <Ending value={ending}>
        <GameScreen launch={launch} status={status} notices={notices} ways={toAllGames} />
      </Ending>
    </Guard>
  );
}
