/** The current mission: its task, then what has been said about it, then the commands that it needs. */
import { type ReactElement, useMemo } from 'react';
import type { MissionSummary } from '../../game/state/events.ts';
import { openDialog } from '../app/dialogs.ts';
import { Scallop } from '../art/Scallop.tsx';
import { useTexts } from '../language/texts.ts';
import { currentMission, useGame } from '../session/store.ts';
import { parseGoal } from './blocks.ts';
import { GoalButtons } from './GoalButtons.tsx';
import { GoalNotices } from './GoalNotices.tsx';
import { PackText } from './PackText.tsx';
import { goalTexts } from './texts.ts';
import './goal.css';

/** Past the last mission, the game stays on it. */
function JourneyOver(): ReactElement | null {
  const texts = useTexts(goalTexts);
  const over = useGame(({ finished, current, missions }) => finished && current === missions.length);
  if (!over) return null;
  return (
    <div className="notice goal-over">
      <Scallop />
      <p>
        <strong>{texts.finished}</strong> {texts.afterwards}
      </p>
      <button type="button" className="button" onClick={() => openDialog('summary')}>
        {texts.summary}
      </button>
    </div>
  );
}

function Mission({ mission }: { mission: MissionSummary }): ReactElement {
  const texts = useTexts(goalTexts);
  const goal = useGame((state) => state.goals[mission.id] ?? '');
  const { story, heading, task, reference } = useMemo(() => parseGoal(goal), [goal]);

  return (
    <>
      <div className="goal-body" tabIndex={0} role="group" aria-labelledby="goal-title">
        <JourneyOver />
        <div className="goal-head">
          <p className="eyebrow">
            {texts.mission({ number: mission.number })}
            {mission.chapter.title && ` · ${mission.chapter.title}`}
          </p>
          <h2 id="goal-title">{mission.title}</h2>
        </div>
        {heading ? (
          <>
            <PackText blocks={story} />
            <div className="goal-task">
              <h3 className="eyebrow">{heading}</h3>
              <PackText blocks={task} />
            </div>
          </>
        ) : (
          <PackText blocks={task} />
        )}
        <div className="goal-rest">
          <GoalNotices mission={mission.id} />
          <PackText blocks={reference} />
        </div>
      </div>
      <GoalButtons skippable={mission.skippable} />
    </>
  );
}

export function GoalPanel(): ReactElement {
  const texts = useTexts(goalTexts);
  const mission = useGame(currentMission);
  return (
    <section className="card goal" id="goal" aria-label={texts.goal}>
      {mission && <Mission key={mission.id} mission={mission} />}
    </section>
  );
}
