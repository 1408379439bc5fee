/** What a student in a platform is told of their marks. */
import { type ReactElement, useState } from 'react';
import type { Attempt } from '../../scorm/attempt.ts';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { saveTexts } from '../saves/texts.ts';
import { offerFocus } from '../terminal/emulator.ts';
import { Banner } from '../widgets/Banner.tsx';
import { FullScreen } from './FullScreen.tsx';
import { commit, useSending } from './sending.ts';
import { platformTexts } from './texts.ts';
import './platform.css';

interface Props {
  attempt: Attempt;
}

function Failure({ attempt }: Props): ReactElement {
  const texts = useTexts(platformTexts);
  return <Banner bad text={texts.failed} action={texts.retry} onAction={() => commit(attempt)} />;
}

function News({ text }: { text: string }): ReactElement | null {
  const { understood } = useTexts(saveTexts);
  const [isRead, setRead] = useState(false);
  const putAway = (): void => {
    setRead(true);
    offerFocus();
  };
  return isRead ? null : <Banner text={text} action={understood} onAction={putAway} />;
}

export function MarksStatus({ attempt }: Props): ReactElement {
  const texts = useTexts(platformTexts);
  const { score, failures } = useSending();
  return (
    <>
      <p className="marks" data-failed={failures > 0}>
        <strong>{attempt.studentName}</strong>
        <Icon name={failures ? 'warning' : 'save'} />
        <span>{failures ? texts.notSent : texts.sent({ score })}</span>
      </p>
      <FullScreen />
    </>
  );
}

export function MarksNotices({ attempt }: Props): ReactElement {
  const texts = useTexts(platformTexts);
  const { failures, isCarried } = useSending();
  return (
    <>
      {failures > 0 && <Failure attempt={attempt} />}
      {isCarried && <News text={texts.carried} />}
      {!attempt.isForCredit && <News text={texts.review} />}
    </>
  );
}

export function MarksEnding({ attempt }: Props): ReactElement {
  const texts = useTexts(platformTexts);
  const { score, failures } = useSending();
  if (failures) return <Failure attempt={attempt} />;
  return <p className="notice">{attempt.isForCredit ? texts.done({ score }) : texts.review}</p>;
}
