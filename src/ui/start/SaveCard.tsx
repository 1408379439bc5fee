import type { ReactElement } from 'react';
import { tagOf } from '../../base/languages.ts';
import type { SaveLabel } from '../../saves/save.ts';
import { languageName } from '../language/languages.ts';
import { useLanguage, useTexts } from '../language/texts.ts';
import { saveTexts } from '../saves/texts.ts';

export function useSaveName(): (save: SaveLabel) => string {
  const texts = useTexts(saveTexts);
  return ({ list, player }) =>
    [player, list.title ?? list.pack?.name ?? (list.missions ? texts.lesson : texts.campaign)]
      .filter(Boolean)
      .join(' · ');
}

interface Props {
  save: SaveLabel;
  onContinue: () => void;
  onExport: () => void;
  onStartOver: () => void;
  onDelete: () => void;
}

export function SaveCard({ save, onContinue, onExport, onStartOver, onDelete }: Props): ReactElement {
  const texts = useTexts(saveTexts);
  const name = useSaveName()(save);
  const when = new Date(save.savedAt).toLocaleString(tagOf(useLanguage()), { dateStyle: 'medium', timeStyle: 'short' });
  const progress = texts.progress({ passed: save.passed, count: save.total });
  return (
    <li className="save-card">
      <h2>{name}</h2>
      <progress value={save.passed} max={save.total} aria-label={progress} />
      <p className="aside">{[progress, languageName(save.language), when].join(' · ')}</p>
      <div className="row" role="group" aria-label={name}>
        <button type="button" className="button button-main" onClick={onContinue}>
          {texts.continue}
        </button>
        <button type="button" className="button" onClick={onExport}>
          {texts.exportShort}
        </button>
        <button type="button" className="button" onClick={onStartOver}>
          {texts.startOver}
        </button>
        <button type="button" className="button" onClick={onDelete}>
          {texts.delete}
        </button>
      </div>
    </li>
  );
}
