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
import { Estimate } from './Estimate.tsx';
import { type Chapter, chaptersOf, countPassed, splitPaths } from './chapters.ts';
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

function Path(props: { title?: string; about?: string; chapters: Chapter[]; all: Chapter[] }): ReactElement {
  const texts = useTexts(journeyTexts);
  const { title, about, chapters, all } = props;
  const Heading = title ? 'h4' : 'h3';
  return (
    <div className="journey-path">
      <div className="journey-path-head">
        {title && <h3>{title}</h3>}
        <p className="aside">
          <Estimate missions={chapters.flatMap(({ missions }) => missions)} />
        </p>
      </div>
      {about && <p className="aside">{about}</p>}
      <ol className="chapters">
        {chapters.map((chapter) => {
          const trunk = all.find(({ id }) => id === chapter.branchesFrom);
          const number = all.indexOf(chapter) + 1;
          return (
            <li className="chapter" key={number}>
              <Heading className="chapter-title">
                <span className="chapter-number">{number}</span> {chapter.title}
              </Heading>
              {chapter.minutesEach && (
                <p className="aside chapter-facts">
                  <Estimate missions={chapter.missions} />
                </p>
              )}
              {trunk && <p className="chapter-facts chapter-trunk">{texts.after({ title: trunk.title })}</p>}
              <ol>
                {chapter.missions.map((mission) => (
                  <MissionRow key={mission.number} mission={mission} />
                ))}
              </ol>
            </li>
          );
        })}
      </ol>
    </div>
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
  const list = useRef<HTMLDivElement>(null);
  const chapters = chaptersOf(missions);
  const [core, branches] = splitPaths(chapters);
  useEffect(() => void list.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }), []);

  return (
    <Dialog title={texts.journey} wide onClose={closeDialog}>
      <label className="journey-progress">
        {texts.progress({ passed: countPassed(missions), count: missions.length })}
        <progress value={countPassed(missions)} max={missions.length} />
      </label>
      {!atPrompt && <p className="notice">{busy}</p>}
      <div className="journey-paths" ref={list}>
        {core.length > 0 && branches.length > 0 ? (
          <>
            <Path title={texts.core} chapters={core} all={chapters} />
            <Path title={texts.branches} about={texts.aboutBranches} chapters={branches} all={chapters} />
          </>
        ) : (
          <Path chapters={chapters} all={chapters} />
        )}
      </div>
      <Treasures />
    </Dialog>
  );
}
