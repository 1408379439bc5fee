/** Every chapter and mission, the way back to them, and the treasures won. */
import { type ReactElement, useEffect, useRef } from 'react';
import type { MissionSummary } from '../../game/state/events.ts';
import { closeDialog } from '../app/dialogs.ts';
import { Icon, type IconName } from '../art/Icon.tsx';
import { parseBlocks } from '../goal/blocks.ts';
import { PackText } from '../goal/PackText.tsx';
import { goalTexts } from '../goal/texts.ts';
import { useTexts } from '../language/texts.ts';
import { press } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { chaptersOf, countPassed } from './chapters.ts';
import { journeyTexts } from './texts.ts';
import './journey.css';

const STATUS_ICONS: Partial<Record<MissionSummary['status'], IconName>> = {
  passed: 'check',
  skipped: 'skip',
  cancelled: 'close',
};

function MissionRow({ mission }: { mission: MissionSummary }): ReactElement {
  const texts = useTexts(journeyTexts);
  const { number, title, status, reason, reachable } = mission;
  const isCurrent = useGame(({ current }) => current === number);
  const atPrompt = useGame((state) => state.atPrompt);
  const icon = STATUS_ICONS[status];
  const go = (): void => {
    press(`goto ${number}`);
    closeDialog();
  };
  return (
    <li className="stop" aria-current={isCurrent ? 'step' : undefined}>
      <span className="pearl" data-status={status} data-current={isCurrent}>
        {icon && <Icon name={icon} />}
      </span>
      <span className="stop-title">
        <span className="stop-number">{number}</span> {title}{' '}
        <span className={isCurrent || (status !== 'new' && status !== 'passed') ? 'aside' : 'visually-hidden'}>
          ({isCurrent ? texts.current : texts.statuses[status]})
        </span>
        {reason && <span className="aside stop-reason">{reason}</span>}
      </span>
      {reachable && !isCurrent && (
        <button type="button" className="button" aria-label={texts.goTo({ title })} disabled={!atPrompt} onClick={go}>
          {texts.go}
        </button>
      )}
    </li>
  );
}

function Treasures(): ReactElement {
  const texts = useTexts(journeyTexts);
  const missions = useGame((state) => state.missions);
  const treasures = useGame((state) => state.treasures);
  return (
    <section className="treasures" aria-label={texts.treasures}>
      <h3>{texts.treasures}</h3>
      {!treasures.length && <p className="aside">{texts.noTreasures}</p>}
      {treasures.map(({ mission, message }) => (
        <div className="notice" key={mission}>
          <p className="eyebrow">
            <Icon name="treasure" />
            {missions.find(({ id }) => id === mission)?.title}
          </p>
          <PackText blocks={parseBlocks(message)} />
        </div>
      ))}
    </section>
  );
}

export function JourneyDialog(): ReactElement {
  const texts = useTexts(journeyTexts);
  const { busy } = useTexts(goalTexts);
  const missions = useGame((state) => state.missions);
  const atPrompt = useGame((state) => state.atPrompt);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => void list.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }), []);

  return (
    <Dialog title={texts.journey} wide onClose={closeDialog}>
      <label className="journey-progress">
        {texts.progress({ passed: countPassed(missions), count: missions.length })}
        <progress value={countPassed(missions)} max={missions.length} />
      </label>
      {!atPrompt && <p className="notice">{busy}</p>}
      <ol className="chapters" ref={list}>
        {chaptersOf(missions).map(({ title, missions: inChapter }, index) => (
          <li className="chapter" key={index}>
            <h3>
              <span className="chapter-number">{index + 1}</span> {title}
            </h3>
            <ol>
              {inChapter.map((mission) => (
                <MissionRow key={mission.number} mission={mission} />
              ))}
            </ol>
          </li>
        ))}
      </ol>
      <Treasures />
    </Dialog>
  );
}
