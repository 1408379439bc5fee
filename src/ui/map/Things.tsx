/** Files on the map, and a closer look at one. */
import type { ReactElement } from 'react';
import { tagOf } from '../../base/languages.ts';
import type { Thing } from '../../game/watch/things.ts';
import { useLanguage, useTexts } from '../language/texts.ts';
import { IconButton } from '../widgets/IconButton.tsx';
import { thingTexts } from './texts.ts';
import './things.css';

const PAGE = 'M5 2.5h7l3.5 3.5v11.5H5z';
const MARKS: Record<Thing['kind'], [outline: string, detail: string]> = {
  text: [PAGE, 'M7.5 9h5.5M7.5 12h5.5M7.5 15h3'],
  program: ['M2.5 4h15v12h-15z', 'm6 8 2.5 2L6 12m4.5 0H14'],
  archive: ['M3 7l2-3.5h10L17 7v9.5H3z', 'M3 7h14M8 10h4'],
  link: [PAGE, 'M8 15c0-3 1-4 4.5-4M10.5 9l2 2-2 2'],
  locked: ['M4.5 9h11v8h-11z', 'M7 9V6a3 3 0 0 1 6 0v3m-3 3v2'],
};
const RIGHTS = ['read', 'write', 'run'] as const;

interface Props {
  things: readonly Thing[];
  level: number;
  style: object;
  chosen: string | undefined;
  onChoose: (id: string | undefined) => void;
}

export function ThingItems({ things, level, style, chosen, onChoose }: Props): ReactElement[] {
  const texts = useTexts(thingTexts);
  return things.map(({ id, name, kind, news }) => (
    <li
      key={id}
      className="thing"
      aria-level={level}
      data-kind={kind}
      data-news={news?.type}
      data-glide={id}
      data-glide-from={news?.original}
      style={style}
    >
      <button
        type="button"
        title={`${name}, ${texts[kind]}`}
        disabled={news?.type === 'gone'}
        aria-expanded={id === chosen}
        onClick={() => onChoose(id === chosen ? undefined : id)}
      >
        <svg viewBox="0 0 20 20" aria-hidden="true">
          {MARKS[kind].map((path) => (
            <path key={path} d={path} />
          ))}
        </svg>
        <span className="thing-name">{name}</span>
        <span className="visually-hidden">, {texts[kind]}</span>
      </button>
      {news && (
        <span className="thing-news">
          {news.type === 'renamed' ? texts.renamed({ name: news.from ?? '' }) : texts[news.type]}
        </span>
      )}
    </li>
  ));
}

export function CloserLook({ thing, onClose }: { thing: Thing; onClose: () => void }): ReactElement {
  const texts = useTexts(thingTexts);
  const list = new Intl.ListFormat(tagOf(useLanguage()));
  const { name, kind, size, permissions, isOwn } = thing;
  const rightsAt = (shift: number): { rights: string } => {
    const granted = RIGHTS.filter((_, index) => (permissions >> shift) & (0b100 >> index));
    return { rights: list.format(granted.map((right) => texts[right])) || texts.nothing };
  };
  return (
    <div className="closer-look" role="status">
      <div>
        <p className="failure">{name}</p>
        <p>
          {texts[kind]}, {texts.size({ count: size })}
        </p>
        {kind !== 'link' && (
          <ul>
            <li>{texts[isOwn ? 'you' : 'owner'](rightsAt(6))}</li>
            <li>{texts.group(rightsAt(3))}</li>
            <li>{texts.others(rightsAt(0))}</li>
          </ul>
        )}
      </div>
      <IconButton icon="close" label={texts.close} onClick={onClose} />
    </div>
  );
}
