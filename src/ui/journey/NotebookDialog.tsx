import { type ReactElement, useMemo, useState } from 'react';
import { closeDialog } from '../app/dialogs.ts';
import { PackText } from '../goal/PackText.tsx';
import { useTexts } from '../language/texts.ts';
import { useGame } from '../session/store.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { writeNotebook } from './notes.ts';
import { journeyTexts } from './texts.ts';
import './journey.css';

/** The commands met so far, by chapter. */
export function NotebookDialog(): ReactElement {
  const texts = useTexts(journeyTexts);
  const missions = useGame((state) => state.missions);
  const goals = useGame((state) => state.goals);
  const [wanted, setWanted] = useState('');
  const pages = useMemo(() => writeNotebook(missions, goals), [missions, goals]);
  const found = pages
    .map(({ title, notes }) => ({
      title,
      notes: notes.filter(({ command, explanation }) =>
        [command, ...explanation].some((text) => text.toLowerCase().includes(wanted.trim().toLowerCase())),
      ),
    }))
    .filter(({ notes }) => notes.length > 0);

  return (
    <Dialog title={texts.notebook} wide onClose={closeDialog}>
      <label className="field">
        {texts.filter}
        <input type="search" autoCapitalize="off" value={wanted} onChange={({ target }) => setWanted(target.value)} />
      </label>
      {!found.length && <p role="status">{pages.length ? texts.nothingFound : texts.emptyNotebook}</p>}
      {found.map(({ title, notes }, index) => (
        <div className="notebook-page" key={index}>
          {title && <h3>{title}</h3>}
          <PackText blocks={notes} />
        </div>
      ))}
    </Dialog>
  );
}
