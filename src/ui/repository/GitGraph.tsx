/** The repository that the player stands in: the three places of a file, then the commits. */
import { Fragment, type ReactElement } from 'react';
import type { Commit, Graph, Places } from '../../game/repository/graph.ts';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { useGliding } from '../widgets/gliding.ts';
import { Phrase } from '../widgets/Phrase.tsx';
import { type Edge, layOutLanes } from './lanes.ts';
import { gitTexts } from './texts.ts';
import './git.css';

/** In pixels. */
const ROW = 44;
const LANE = 14;
const MOST_FILES = 5;
const SHORT_ID = 7;
const COLOURS = ['--teal', '--coral', '--gold', '--good'];
const SIGNS = { new: '+', changed: '~', removed: '−' };

const colourOf = (lane: number): string => `var(${COLOURS[lane % COLOURS.length]})`;
const xOf = (lane: number): number => (lane + 0.6) * LANE;
const yOf = (row: number): number => (row + 0.5) * ROW;

function pathOf({ from, to, lane }: Edge): string {
  const [top, bottom, x, bend] = [yOf(from.row), yOf(to.row), xOf(lane), ROW / 2];
  return `M${xOf(from.lane)} ${top}Q${x} ${top} ${x} ${top + bend}V${bottom - bend}Q${x} ${bottom} ${xOf(to.lane)} ${bottom}`;
}

function ThreePlaces({ places }: { places: Places }): ReactElement {
  const texts = useTexts(gitTexts);
  const glides = useGliding<HTMLDivElement>();
  const names = ['tree', 'index', 'commit'] as const;
  const isNewest = (path: string, at: number): boolean =>
    names.slice(0, at).every((name) => places[name].every((other) => other.path !== path));
  return (
    <div className="git-places" ref={glides}>
      {names.map((name, at) => (
        <Fragment key={name}>
          {at > 0 && (
            <p className="git-step" aria-hidden="true">
              ↓ git {at === 1 ? 'add' : 'commit'}
            </p>
          )}
          <div className="git-place" data-place={name}>
            <h3>{texts[name]}</h3>
            <ul>
              {places[name].slice(0, MOST_FILES).map(({ path, change }) => (
                <li
                  key={path}
                  data-change={change}
                  data-glide={isNewest(path, at) ? path : undefined}
                  title={`${path}, ${texts[change]}`}
                >
                  <span aria-hidden="true">{SIGNS[change]}</span>
                  {path}
                  <span className="visually-hidden">, {texts[change]}</span>
                </li>
              ))}
              {places[name].length > MOST_FILES && <li>{texts.more({ count: places[name].length - MOST_FILES })}</li>}
              {!places[name].length && <li>{texts.unchanged}</li>}
            </ul>
          </div>
        </Fragment>
      ))}
    </div>
  );
}

function CommitRow({
  commit: { id, parents, subject, labels },
  graph,
}: {
  commit: Commit;
  graph: Graph;
}): ReactElement {
  const texts = useTexts(gitTexts);
  const isCurrent = ({ type, name }: Commit['labels'][number]): boolean => type === 'branch' && name === graph.branch;
  const names = parents.map((parent) => parent.slice(0, SHORT_ID)).join(', ');
  return (
    <li className="git-commit" style={{ height: ROW }} aria-current={id === graph.head || undefined}>
      <p>
        <span className="git-id">{id.slice(0, SHORT_ID)}</span>{' '}
        {id === graph.head && !graph.branch && (
          <span className="git-label" data-label="head" data-glide="HEAD">
            HEAD
          </span>
        )}
        {labels
          .toSorted((a, b) => Number(isCurrent(b)) - Number(isCurrent(a)))
          .map((label) => (
            <span
              key={label.type + label.name}
              className="git-label"
              data-label={isCurrent(label) ? 'head' : label.type}
              data-glide={`${label.type} ${label.name}`}
              title={texts[label.type]}
            >
              {isCurrent(label) && 'HEAD → '}
              <span className="visually-hidden">{texts[label.type]} </span>
              {label.name}
            </span>
          ))}
      </p>
      <p className="git-subject" title={subject}>
        {subject}
        {names && <span className="visually-hidden">, {texts.after({ names })}</span>}
      </p>
    </li>
  );
}

export default function GitGraph({ graph }: { graph: Graph }): ReactElement {
  const texts = useTexts(gitTexts);
  const glides = useGliding<HTMLDivElement>();
  const { commits, places, head, branch = '' } = graph;
  const { spots, edges } = layOutLanes(commits);
  const width = xOf(Math.max(0, ...[...spots, ...edges].map(({ lane }) => lane)) + 1);
  return (
    <section className="card git" data-panel="git" aria-labelledby="git-title" tabIndex={0}>
      <h2 className="eyebrow" id="git-title">
        <Icon name="git" />
        {texts.title({ name: graph.name })}
      </h2>
      {places ? (
        <ThreePlaces places={places} />
      ) : (
        <p className="aside">
          <Phrase text={texts.unread} />
        </p>
      )}
      {!head && <p className="aside">{texts.none({ name: branch })}</p>}
      <div className="git-history" ref={glides}>
        <svg width={width} height={commits.length * ROW} aria-hidden="true">
          {edges.map((edge, index) => (
            <path key={index} d={pathOf(edge)} stroke={colourOf(edge.lane)} />
          ))}
          {spots.map(({ row, lane }) => (
            <circle
              key={commits[row]?.id}
              cx={xOf(lane)}
              cy={yOf(row)}
              r={5}
              stroke={colourOf(lane)}
              fill={commits[row]?.id === head ? colourOf(lane) : 'var(--paper)'}
            />
          ))}
        </svg>
        {commits.length > 0 && (
          <ol aria-label={texts.commits}>
            {commits.map((commit) => (
              <CommitRow key={commit.id} commit={commit} graph={graph} />
            ))}
          </ol>
        )}
      </div>
      {edges.some(({ to }) => to.row === commits.length) && (
        <p className="aside">
          <Phrase text={texts.older} />
        </p>
      )}
    </section>
  );
}
