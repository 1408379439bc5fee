/** In the header: who is playing, and the one step to let somebody else play. Without a lesson, the way to make one. */
import type { ReactElement } from 'react';
import { addressOf, Route } from '../app/routes.ts';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { saveTexts } from '../saves/texts.ts';

export function Playing({ player, onChange }: { player: string; onChange: () => void }): ReactElement {
  const texts = useTexts(saveTexts);
  const label = `${player}. ${texts.notYou}`;
  return (
    <button type="button" className="button playing" aria-label={label} title={label} onClick={onChange}>
      <Icon name="person" />
      <span>{player}</span>
      <small>{texts.notYou}</small>
    </button>
  );
}

export function ForTeachers(): ReactElement {
  const { forTeachers } = useTexts(saveTexts);
  return (
    <a className="button for-teachers" href={addressOf(Route.BUILDER)} title={forTeachers}>
      <Icon name="teacher" />
      <span>{forTeachers}</span>
    </a>
  );
}
