/** The game of one save, for as long as this tab has it. */
import { type ReactElement, useEffect, useMemo } from 'react';
import { optionsOfList } from '../../lessons/list-options.ts';
import { listId, type Save, saveFaults, saveId, type SaveIdentity } from '../../saves/save.ts';
import type { Launch } from '../../worker/protocol.ts';
import { GameScreen } from '../app/GameScreen.tsx';
import { useTexts } from '../language/texts.ts';
import { UpdateNotice } from '../offline/UpdateNotice.tsx';
import { Splash } from '../welcome/Splash.tsx';
import { Guard } from '../widgets/Guard.tsx';
import { SaveStatus } from '../saves/SaveStatus.tsx';
import { flushGame, moveToOwnTab, useSaving } from '../saves/saving.ts';
import { SavingNotice } from '../saves/SavingNotice.tsx';
import { rememberSitting } from '../saves/storage.ts';
import { useTabLock } from '../saves/tab-lock.ts';
import { saveTexts } from '../saves/texts.ts';

export interface Choice {
  readonly identity: SaveIdentity;
  /** The student's address, for a new game's passport. */
  readonly email?: string;
  readonly unstored?: Save;
}

interface Props {
  choice: Choice;
  archive: Uint8Array | undefined;
  onLeave: () => Promise<void>;
}

function launchOf(
  { identity: { list, language, player }, email, unstored }: Choice,
  archive: Uint8Array | undefined,
): Launch {
  // A player who came by no teacher's link has nobody to ask for the password.
  const postponing = Object.values(list).every((setting) => setting === undefined);
  const passport = player ? { name: player, email: email || undefined } : undefined;
  return {
    options: { ...optionsOfList(list), passport, postponing },
    identity: { list, language, player },
    unstored,
    archive,
  };
}

const forgetSaving = (): void => useSaving.setState({}, true);

export function SavedGameScreen({ choice, archive, onLeave }: Props): ReactElement {
  const texts = useTexts(saveTexts);
  const { damaged } = useTexts(saveFaults);
  const id = saveId(choice.identity);
  const launch = useMemo(() => launchOf(choice, archive), [choice, archive]);
  const [tenure, takeOver] = useTabLock(id);
  const state = useSaving((saving) => saving.state);
  useEffect(() => {
    const { list, language, player } = choice.identity;
    rememberSitting({ listId: listId(list), language, player, email: choice.email });
    return forgetSaving;
  }, [choice]);

  const toAllGames = (
    <button type="button" className="button" onClick={() => void onLeave()}>
      {texts.allGames}
    </button>
  );
  const obstacle = state === 'damaged' ? state : state === 'taken over' ? 'lost' : tenure;
  if (obstacle === 'asking') return <Splash>{null}</Splash>;
  if (obstacle !== 'mine') {
    const playHere = (): void => {
      forgetSaving();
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
  const notices = (
    <>
      <SavingNotice onMove={move} />
      <UpdateNotice beforeReload={flushGame} />
    </>
  );
  const status = <SaveStatus identity={choice.identity} onMove={move} onLeave={() => void flushGame().then(onLeave)} />;
  return (
    <Guard around={(notice) => <Splash>{notice}</Splash>} ways={toAllGames}>
      <GameScreen launch={launch} status={status} notices={notices} ways={toAllGames} />
    </Guard>
  );
}
