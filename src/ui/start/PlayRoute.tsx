/** From an address to a game: straight in when there is no doubt about which, else through the start screen. */
import { type ReactElement, useEffect, useState } from 'react';
import { lessonId } from '../../lessons/identity.ts';
import type { Link, ListSettings } from '../../lessons/settings.ts';
import { place } from '../../saves/finding.ts';
import { saveId, type SaveLabel } from '../../saves/save.ts';
import { currentLanguage } from '../language/texts.ts';
import { Splash } from '../welcome/Splash.tsx';
import { takeArrival } from '../saves/move.ts';
import { onLanguageBeforePlay } from './fresh-language.ts';
import { PackGate } from './PackGate.tsx';
import { type Choice, SavedGameScreen } from './SavedGameScreen.tsx';
import { StartScreen } from './StartScreen.tsx';
import { recallSitting, rememberSitting, storedLabels } from '../saves/storage.ts';
import { takeLanguageOf } from './link.ts';
import { type Unsettled, unpack } from './transfer.ts';

/** Only the first screen of a tab can have been opened for a game from a frame. */
let arriving = takeArrival()?.then(unpack);

/** With a link, the saves of its list, under the settings that it has now. Without one, all of them. */
async function savesFor(link: Link | undefined): Promise<SaveLabel[]> {
  const labels = await storedLabels();
  if (!link) return labels;
  const lesson = lessonId(link.settings);
  return labels.filter(({ list }) => lessonId(list) === lesson).map((label) => ({ ...label, list: link.settings }));
}

/** A reload comes back to the same game, even before it has been saved. */
function choiceOfSitting(saves: readonly SaveLabel[], list: ListSettings): Choice | undefined {
  const sitting = recallSitting();
  if (sitting?.lesson !== lessonId(list)) return undefined;
  const { language, player, email } = sitting;
  const saved = saves.find(({ slot }) => slot === sitting.slot);
  if (saved) return { identity: saved, email };
  return player ? { identity: place({ list, language, player }, saves), email } : undefined;
}

function obviousChoice(saves: readonly SaveLabel[], link: Link | undefined): Choice | undefined {
  const list = link?.settings ?? {};
  const [first, second] = saves;
  const resumed = choiceOfSitting(saves, list);
  // On a shared computer, the only save may be someone else's.
  if (resumed || list.passport) return resumed;
  if (!first) return { identity: { list, language: list.language ?? currentLanguage(), player: '' } };
  return !second && lessonId(first.list) === lessonId(list) ? { identity: first } : undefined;
}

export function PlayRoute({ link }: { link: Link | undefined }): ReactElement {
  const [saves, setSaves] = useState<readonly SaveLabel[]>();
  const [choice, choose] = useState<Choice>();
  const [arrival, setArrival] = useState<Unsettled>();
  const refresh = async (): Promise<void> => {
    rememberSitting(undefined);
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
    return onLanguageBeforePlay(async () => {
      if (link?.settings.language) return;
      const found = await savesFor(link);
      choose(
        (old) => old && { email: old.email, identity: place({ ...old.identity, language: currentLanguage() }, found) },
      );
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
