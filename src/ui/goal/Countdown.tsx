import { type ReactElement, useEffect, useState } from 'react';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { goalTexts } from './texts.ts';

const TICK_MILLISECONDS = 200;
const URGENT_SECONDS = 10;

export const secondsUntil = (deadline: number): number => Math.max(0, Math.ceil((deadline - Date.now()) / 1000));

/** It reads the clock at each tick, so it is right again as soon as a hidden tab comes back. Key it by `deadline`. */
export function Countdown({ deadline }: { deadline: number }): ReactElement {
  const texts = useTexts(goalTexts);
  const [seconds, setSeconds] = useState(() => secondsUntil(deadline));
  const running = seconds > 0;
  useEffect(() => {
    if (!running) return;
    const ticker = setInterval(() => setSeconds(secondsUntil(deadline)), TICK_MILLISECONDS);
    return () => clearInterval(ticker);
  }, [deadline, running]);

  return (
    <p className="countdown" role="timer" aria-label={texts.timeLeft} data-urgent={seconds <= URGENT_SECONDS}>
      <Icon name="clock" />
      {running ? `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}` : texts.timeUp}
    </p>
  );
}
