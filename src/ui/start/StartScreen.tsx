/** The saved games, and the ways to start another. Nothing is replaced or deleted without asking. */
import { type ReactElement, useState } from 'react';
import type { ListSettings } from '../../lessons/settings.ts';
import { type Save, SaveError, saveId, type SaveLabel } from '../../saves/save.ts';
import { addressOf, Route } from '../app/routes.ts';
import { useTexts } from '../language/texts.ts';
import { PACKAGED_LESSON } from '../session/site.ts';
import { Splash } from '../welcome/Splash.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { FileButton } from '../widgets/FileButton.tsx';
import { NewGameForm } from './NewGameForm.tsx';
import { SaveCard, useSaveName } from './SaveCard.tsx';
import type { Choice } from './SavedGameScreen.tsx';
import { storage } from '../saves/storage.ts';
import { adopt, exportStored, readSave, rivalOf, type Unsettled } from './transfer.ts';
import { saveTexts } from '../saves/texts.ts';
import '../saves/saves.css';

interface Props {
  saves: readonly SaveLabel[];
  list: ListSettings;
  /** A game that has come from a frame, and would replace one that is here; or one that did not come. */
  arrival?: Unsettled;
  onChoose: (choice: Choice) => void;
  onChange: () => Promise<void>;
}

interface Question {
  readonly action: 'startOver' | 'delete' | 'replace';
  readonly about: SaveLabel;
  readonly by?: SaveLabel;
  readonly onYes: () => Promise<void>;
}

export function StartScreen({ saves, list, arrival, onChoose, onChange }: Props): ReactElement {
  const texts = useTexts(saveTexts);
  const nameOf = useSaveName();
  const replacing = (save: Save, about: SaveLabel): Question => ({
    action: 'replace',
    about,
    by: save.label,
    onYes: async () => onChoose(await adopt(save, list)),
  });
  const [question, ask] = useState(typeof arrival === 'object' ? replacing(arrival.save, arrival.rival) : undefined);
  const [failure, setFailure] = useState(arrival === 'lost' ? texts.notArrived : '');
  const fail = (error: unknown): void => setFailure(error instanceof SaveError ? error.message : String(error));
  const erase = (save: SaveLabel): Promise<void> => storage.delete(saveId(save));

  async function importGame(file: File): Promise<void> {
    const save = await readSave(file);
    const rival = await rivalOf(save);
    if (rival) ask(replacing(save, rival));
    else onChoose(await adopt(save, list));
  }

  const form = <NewGameForm list={list} saves={saves} onChoose={onChoose} />;
  return (
    <Splash>
      <div className="card start">
        {list.title && <h2>{list.title}</h2>}
        {/* A classroom's computer may hold many games, and each student knows their name. */}
        {list.passport && form}
        {saves.length > 0 && (
          <ul aria-label={texts.allGames}>
            {saves.map((save) => (
              <SaveCard
                key={saveId(save)}
                save={save}
                onContinue={() => onChoose({ identity: save })}
                onExport={() => void exportStored(save).catch(fail)}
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
        {!list.passport && form}
        {failure && (
          <p className="notice notice-bad" role="alert">
            {failure}
          </p>
        )}
        <div className="row start-more">
          <FileButton label={texts.import} onFiles={([file]) => file && void importGame(file).catch(fail)} />
          {!PACKAGED_LESSON && <a href={addressOf(Route.BUILDER)}>{texts.forTeachers}</a>}
        </div>
      </div>
      {question && (
        <Dialog title={texts[question.action]} onClose={() => ask(undefined)}>
          <div className="game-actions">
            <p>{texts.willBeLost({ name: nameOf(question.about), passed: question.about.passed })}</p>
            {question.by && <p>{texts.inItsPlace({ passed: question.by.passed })}</p>}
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
