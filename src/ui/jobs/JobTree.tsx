import type { ReactElement } from 'react';
import type { Jobs } from '../../game/watch/jobs.ts';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { jobTexts } from './texts.ts';
import './jobs.css';

const DEEPEST_INDENT = 6;

/** The player's processes, each under its parent. */
export function JobTree({ jobs: { shown, total } }: { jobs: Jobs }): ReactElement {
  const texts = useTexts(jobTexts);
  return (
    <section className="card jobs" id="jobs" aria-labelledby="jobs-title" tabIndex={0}>
      <h2 className="eyebrow" id="jobs-title">
        <Icon name="jobs" />
        {texts.title}
      </h2>
      <ul>
        {shown.map(({ pid, depth, command, state }) => (
          <li
            key={pid}
            className="job"
            data-job={state}
            aria-level={depth + 1}
            style={{ paddingLeft: `${Math.min(Math.max(0, depth - 1), DEEPEST_INDENT) * 0.9}rem` }}
          >
            <Icon name={state === 'stopped' ? 'pause' : 'play'} />
            <span className="job-pid">{pid}</span>{' '}
            <span className="job-command" title={command}>
              {command}
            </span>{' '}
            <span className="job-state">{texts.states[state]}</span>
          </li>
        ))}
      </ul>
      {total > shown.length && <p className="aside">{texts.more({ count: total - shown.length })}</p>}
    </section>
  );
}
