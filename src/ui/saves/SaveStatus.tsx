/** In the header: whether the game is saved and works offline. It opens what can be done with the game as a whole. */
import { type ReactElement, useState } from 'react';
import type { SaveIdentity } from '../../saves/save.ts';
import { addressOf, Route } from '../app/routes.ts';
import { Icon } from '../art/Icon.tsx';
import { ReadReport } from '../handing-in/HandIn.tsx';
import { useTexts } from '../language/texts.ts';
import { fetchForOffline, prepareOffline, useOffline } from '../offline/offline.ts';
import { offlineTexts } from '../offline/texts.ts';
import { send } from '../session/session.ts';
import { PACKAGED_LESSON } from '../session/site.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { dangerOf, IS_IN_FOREIGN_FRAME, KEEPING, useSaving } from './saving.ts';
import { saveTexts } from './texts.ts';
import './saves.css';

interface Props {
  identity: SaveIdentity;
  onMove: () => void;
  onLeave: () => void;
}

export function SaveStatus({ identity, onMove, onLeave }: Props): ReactElement {
  const texts = useTexts(saveTexts);
  const { readiness: offlineLabels, ready, fetchAll } = useTexts(offlineTexts);
  const state = useSaving((saving) => saving.state);
  const readiness = useOffline((offline) => offline.readiness);
  const [open, setOpen] = useState(false);
  const danger = useSaving(dangerOf);
  const label = danger ? texts.notSaved : state ? texts.saved : texts.myGame;
  const move = (): void => {
    setOpen(false);
    onMove();
  };
  const openMenu = (): void => {
    setOpen(true);
    prepareOffline();
  };
  const actions = [
    ...(IS_IN_FOREIGN_FRAME ? [[texts.move, texts.aboutMove, move] as const] : []),
    [texts.export, texts.aboutExport, () => send({ type: 'export' })],
    [texts.allGames, texts.aboutAllGames, onLeave],
  ] as const;

  return (
    <>
      <button
        type="button"
        className="button save-status"
        title={label}
        data-saving={danger ?? state}
        data-offline={readiness}
        onClick={openMenu}
      >
        <Icon name={danger ? 'warning' : 'save'} />
        <span>{label}</span>
        {readiness === 'ready' && <small>{ready}</small>}
      </button>
      {open && (
        <Dialog
          title={[identity.list.title, identity.player].filter(Boolean).join(' · ') || texts.myGame}
          onClose={() => setOpen(false)}
        >
          <div className="game-actions">
            <p className={danger ? 'notice notice-bad' : undefined}>
              {danger ? texts.notSaving[danger] : texts.aboutSaving} {offlineLabels[readiness]}
            </p>
            {readiness === 'sparing' && (
              <div>
                <button type="button" className="button" onClick={fetchForOffline}>
                  {fetchAll}
                </button>
              </div>
            )}
            {!danger && (KEEPING === 'apart' || KEEPING === 'a week') && (
              <p className="notice">{texts.keeping[KEEPING]}</p>
            )}
            <div>
              <div className="row">
                <button type="button" className="button" onClick={() => send({ type: 'report' })}>
                  {texts.report}
                </button>
                <ReadReport />
                {identity.player && <ReadReport correcting />}
              </div>
              <p className="aside">{texts.aboutReport}</p>
            </div>
            {actions.map(([action, about, onClick]) => (
              <div key={action}>
                <button type="button" className="button" onClick={onClick}>
                  {action}
                </button>
                <p className="aside">{about}</p>
              </div>
            ))}
            {!PACKAGED_LESSON && (
              <a href={addressOf(Route.BUILDER)} target="_blank">
                {texts.forTeachers}
              </a>
            )}
          </div>
        </Dialog>
      )}
    </>
  );
}
