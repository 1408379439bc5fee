/** The saved games, and the ways to start another. Nothing is replaced or deleted without asking. */
import { type ReactElement, useState } from 'react';
import type { ListSettings } from '../../packs/links/settings.ts';
import { type Save, SaveError, saveId, type SaveLabel } from '../../saves/save.ts';
import { Route } from '../app/routes.ts';
import { useTexts } from '../language/texts.ts';
import { Splash } from '../welcome/Splash.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { FileButton } from '../widgets/FileButton.tsx';
import { NewGameForm } from './NewGameForm.tsx';
import { SaveCard, useSaveName } from './SaveCard.tsx';
import type { Choice } from './SavedGameScreen.tsx';
import { storage, storedLabels } from './storage.ts';
import { saveTexts } from './texts.ts';
import './saves.css';

interface Props {
  saves: readonly SaveLabel[];
  list: ListSettings;
  onChoose: (choice: Choice) => void;
  onChange: () => Promise<void>;
}

interface Question {
  readonly action: 'startOver' | 'delete' | 'replace';
  readonly about: SaveLabel;
  readonly onYes: () => Promise<void>;
}

async function readFile(file: File): Promise<Save> {
  const { LARGEST_SAVE, readSaveFile } = await import('../../saves/save-file.ts');
  if (file.size > LARGEST_SAVE) throw new SaveError('too large');
  return readSaveFile(new Uint8Array(await file.arrayBuffer()));
}

export function StartScreen({ saves, list, onChoose, onChange }: Props): ReactElement {
  const texts = useTexts(saveTexts);
  const nameOf = useSaveName();
  const [question, ask] = useState<Question>();
  const [failure, setFailure] = useState('');
  const fail = (error: unknown): void =>
    setFailure(error instanceof SaveError ? texts.saveFaults[error.fault] : String(error));
  const erase = async (save: SaveLabel): Promise<void> => (await storage()).delete(saveId(save));

  async function importGame(file: File): Promise<void> {
    const save = await readFile(file);
    const play = async (): Promise<void> => {
      const isStored = await storage()
        .then((store) => store.put(save))
        .then(
          () => true,
          () => false,
        );
      onChoose({ identity: save.label, unstored: isStored ? undefined : save });
    };
    const about = (await storedLabels()).find((other) => saveId(other) === saveId(save.label));
    if (about) ask({ action: 'replace', about, onYes: play });
    else await play();
  }

  return (
    <Splash>
      <div className="card start">
        {list.title && <h2>{list.title}</h2>}
        {saves.length > 0 && (
          <ul aria-label={texts.allGames}>
            {saves.map((save) => (
              <SaveCard
                key={saveId(save)}
                save={save}
                onContinue={() => onChoose({ identity: save })}
                onStartOver={() =>
                  ask({
                    action: 'startOver',
                    about: save,
                    onYes: () => erase(save).then(() => onChoose({ identity: save })),
                  })
                }
                onDelete={() => ask({ action: 'delete', about: save, onYes: () => erase(save).then(onChange) })}
              />
            ))}
          </ul>
        )}
        <NewGameForm list={list} saves={saves} onChoose={onChoose} />
        {failure && (
          <p className="notice notice-bad" role="alert">
            {failure}
          </p>
        )}
        <div className="row start-more">
          <FileButton label={texts.import} onFiles={([file]) => file && void importGame(file).catch(fail)} />
          <a href={Route.BUILDER}>{texts.forTeachers}</a>
        </div>
      </div>
      {question && (
        <Dialog title={texts[question.action]} onClose={() => ask(undefined)}>
          <div className="game-actions">
            <p>{texts.willBeLost(nameOf(question.about), question.about.passed)}</p>
            <div className="row">
              <button type="button" className="button" onClick={() => ask(undefined)}>
                {texts.keep}
              </button>
              <button
                type="button"
                className="button button-main"
                onClick={() =>
                  void question
                    .onYes()
                    .catch(fail)
                    .finally(() => ask(undefined))
                }
              >
                {texts[question.action]}
              </button>
            </div>
          </div>
        </Dialog>
      )}
    </Splash>
  );
}
