import { type ReactElement, useContext, useMemo } from 'react';
import { closeDialog, openDialog } from '../app/dialogs.ts';
import { Icon } from '../art/Icon.tsx';
import { Seascape } from '../art/Seascape.tsx';
import { useTexts } from '../language/texts.ts';
import { useGame } from '../session/store.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { LeftForLater } from './LeftForLater.tsx';
import { countPassed } from './chapters.ts';
import { Ending } from './ending.ts';
import { writeNotebook } from './notes.ts';
import { journeyTexts } from './texts.ts';
import './journey.css';

/** What the player has achieved, once past the last mission. */
export function SummaryDialog(): ReactElement {
  const texts = useTexts(journeyTexts);
  const missions = useGame((state) => state.missions);
  const goals = useGame((state) => state.goals);
  const treasures = useGame((state) => state.treasures);
  const pages = useMemo(() => writeNotebook(missions, goals), [missions, goals]);
  const passed = countPassed(missions);
  const figures = [
    [texts.figures.passed, `${passed} / ${missions.length}`],
    [texts.figures.firstTry, countPassed(missions.filter(({ failedChecks }) => !failedChecks))],
    [texts.figures.commands, pages.flatMap(({ notes }) => notes).length],
    [texts.figures.treasures, treasures.length],
  ];
  return (
    <Dialog title={texts.summary} onClose={closeDialog}>
      {useContext(Ending)}
      <div className="summary-picture">
        <Seascape lit />
      </div>
      <dl className="figures">
        {figures.map(([name, figure]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      <p>{texts.farewell}</p>
      {passed < missions.length && <p className="notice">{texts.leftBehind({ count: missions.length - passed })}</p>}
      <LeftForLater />
      <div className="row">
        {(['notebook', 'journey'] as const).map((name) => (
          <button key={name} type="button" className="button" onClick={() => openDialog(name)}>
            <Icon name={name} />
            {texts[name]}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
