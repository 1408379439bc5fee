/** Tells screen readers the results that others see: checks, treasures, a new mission, a time limit. */
import { type ReactElement, useEffect, useState } from 'react';
import { textsOf } from '../../base/words.ts';
import { dispatch, type Handlers, type Report } from '../../worker/protocol.ts';
import { secondsUntil } from '../goal/Countdown.tsx';
import { goalTexts } from '../goal/texts.ts';
import { journeyTexts } from '../journey/texts.ts';
import { session } from '../session/session.ts';
import { useGame } from '../session/store.ts';
import { appTexts } from './texts.ts';

const KEPT_ANNOUNCEMENTS = 5;

const asSentence = (text: string): string => (/[.?!…]$/.test(text) ? text : `${text}.`);

function createAnnouncements(): Partial<Handlers<Report, string>> {
  let named = '';
  return {
    checked: ({ passed, reason }) =>
      passed ? textsOf(journeyTexts).passed : `${textsOf(goalTexts).notYet}. ${reason}`,
    treasure: () => textsOf(journeyTexts).treasureWon,
    /** A mission starts again at each failed check or reset. Only its time limit is news then. */
    started({ mission, number, deadline }) {
      const title = useGame.getState().missions.find(({ id }) => id === mission)?.title ?? '';
      const name = `${textsOf(goalTexts).mission({ number })}. ${asSentence(title)}`;
      const news = [name !== named && name, deadline && textsOf(appTexts).seconds({ count: secondsUntil(deadline) })];
      named = name;
      return news.filter(Boolean).join(' ');
    },
  };
}

export function Announcer(): ReactElement {
  const [lines, setLines] = useState<readonly { key: number; text: string }[]>([]);
  useEffect(() => {
    const announcements = createAnnouncements();
    return session.on('report', (report) => {
      const text = dispatch(announcements, report);
      if (text) setLines((old) => [...old, { key: (old.at(-1)?.key ?? 0) + 1, text }].slice(-KEPT_ANNOUNCEMENTS));
    });
  }, []);
  return (
    <div className="visually-hidden" role="log" aria-live="polite">
      {lines.map(({ key, text }) => (
        <p key={key}>{text}</p>
      ))}
    </div>
  );
}
