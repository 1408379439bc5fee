/** From an address to a game: straight in when there is no doubt about which, else through the start screen. */
import { type ReactElement, useEffect, useState } from 'react';
import type { Link } from '../../lessons/settings.ts';
import { listId, saveId, type SaveLabel } from '../../saves/save.ts';
import { currentLanguage } from '../language/texts.ts';
import { usePreferences } from '../preferences/store.ts';
import { useGame } from '../session/store.ts';
import { Splash } from '../welcome/Splash.tsx';
import { takeArrival } from '../saves/move.ts';
import { PackGate } from './PackGate.tsx';
import { type Choice, SavedGameScreen } from './SavedGameScreen.tsx';
import { StartScreen } from './StartScreen.tsx';
import { recallSitting, storedLabels } from '../saves/storage.ts';
import { takeLanguageOf } from './link.ts';
import { type Unsettled, unpack } from './transfer.ts';

/** Only the first screen of a tab can have been opened for a game from a frame. */
let arriving = takeArrival()?.then(unpack);

/** With a link, the saves of its list, under the settings that it has now. Without one, all of them. */
async function savesFor(link: Link | undefined): Promise<SaveLabel[]> {
  const labels = await storedLabels();
  if (!link) return labels;
  return labels
    .filter(({ list }) => listId(list) === listId(link.settings))
    .map((label) => ({ ...label, list: link.settings }));
}

function obviousChoice(saves: readonly SaveLabel[], link: Link | undefined): Choice | undefined {
  const list = link?.settings ?? {};
  const [first, second] = saves;
  const sitting = recallSitting();
  if (
    sitting?.listId === listId(list) &&
    (sitting.player || saves.some((save) => !save.player && save.language === sitting.language))
  ) {
    return { identity: { list, language: sitting.language, player: sitting.player }, email: sitting.email };
  }
  // On a shared computer, the only save may be someone else's.
  if (list.passport) return undefined;
  if (!first) return { identity: { list, language: list.language ?? currentLanguage(), player: '' } };
  return !second && listId(first.list) === listId(list) ? { identity: first } : undefined;
}

export function PlayRoute({ link }: { link: Link | undefined }): ReactElement {
  const [saves, setSaves] = useState<readonly SaveLabel[]>();
  const [choice, choose] = useState<Choice>();
  const [arrival, setArrival] = useState<Unsettled>();
  const refresh = async (): Promise<void> => {
    setArrival(undefined);
    setSaves(await savesFor(link));
    choose(undefined);
  };

  useEffect(() => {
    takeLanguageOf(link);
    void Promise.all([savesFor(link), arriving]).then(([found, arrived]) => {
      arriving = undefined;
      setSaves(found);
      if (arrived === 'lost' || (arrived && 'rival' in arrived)) setArrival(arrived);
      else choose(arrived ?? obviousChoice(found, link));
    });
    // Another language is another game, as long as nothing has been played and the link leaves it open.
    return usePreferences.subscribe((now, before) => {
      const { hasPlayed, current } = useGame.getState();
      if (now.language === before.language || link?.settings.language || hasPlayed || current > 1) return;
      choose((old) => old && { identity: { ...old.identity, language: currentLanguage() } });
    });
  }, [link]);

  if (!saves) return <Splash>{null}</Splash>;
  if (!choice)
    return (
      <StartScreen saves={saves} list={link?.settings ?? {}} arrival={arrival} onChoose={choose} onChange={refresh} />
    );
  return (
    <PackGate key={saveId(choice.identity)} pack={choice.identity.list.pack} inLink={link?.archive}>
      {(archive) => <SavedGameScreen choice={choice} archive={archive} onLeave={refresh} />}
    </PackGate>
  );
}
