import { useEffect, useState } from 'react';

/** For how long the shell is away from its prompt before buttons say so. Most commands are over sooner. */
export const BUSY_AFTER_MILLISECONDS = 400;

/** Whether `condition` has held for that long. What is soon over is not worth showing. */
export function useLasting(condition: boolean, milliseconds: number): boolean {
  const [lasting, setLasting] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLasting(condition), condition ? milliseconds : 0);
    return () => clearTimeout(timer);
  }, [condition, milliseconds]);
  return lasting && condition;
}
