/** The goal, the map and the processes. A narrow screen shows one at a time, chosen by a row of tabs. */
import { type ReactElement, useEffect, useState } from 'react';
import { Icon } from '../art/Icon.tsx';
import { GoalPanel } from '../goal/GoalPanel.tsx';
import { goalTexts } from '../goal/texts.ts';
import { JobTree } from '../jobs/JobTree.tsx';
import { jobTexts } from '../jobs/texts.ts';
import { useTexts } from '../language/texts.ts';
import { mapTexts } from '../map/texts.ts';
import { WorldMap } from '../map/WorldMap.tsx';
import { session } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { appTexts } from './texts.ts';

type Panel = 'goal' | 'map' | 'jobs';

export function Panels(): ReactElement {
  const texts = useTexts(appTexts);
  const labels = { goal: useTexts(goalTexts).goal, map: useTexts(mapTexts).title, jobs: useTexts(jobTexts).title };
  const chart = useGame((state) => state.chart);
  const jobs = useGame((state) => state.jobs);
  const [chosen, choose] = useState<Panel | 'none'>('goal');
  useEffect(() => session.on('report', ({ type }) => type === 'started' && choose('goal')), []);

  const tabs: Panel[] = jobs.total ? ['goal', 'map', 'jobs'] : ['goal', 'map'];
  const shown = chosen === 'jobs' && !jobs.total ? 'goal' : chosen;
  return (
    <div className="panels" data-shown={shown}>
      <div className="tabs" role="group" aria-label={texts.panels} onMouseDown={(event) => event.preventDefault()}>
        {tabs.map((tab) => (
          <button
            key={tab}
            type="button"
            aria-expanded={tab === shown}
            onClick={() => choose(tab === shown ? 'none' : tab)}
          >
            <Icon name={tab} />
            {labels[tab]}
          </button>
        ))}
      </div>
      <GoalPanel />
      <div className="lookout">
        {chart && <WorldMap chart={chart} />}
        {jobs.total > 0 && <JobTree jobs={jobs} />}
      </div>
    </div>
  );
}
