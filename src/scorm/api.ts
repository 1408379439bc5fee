/** The object through which a page talks to a learning platform, in SCORM 1.2. */

/** The answers should be strings. Some platforms give booleans or numbers. */
export interface Api {
  LMSInitialize(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ''): unknown;
}

interface Frame {
  readonly API?: Api;
  readonly parent: Frame | null;
  readonly opener: Frame | null;
}

const MOST_LEVELS = 7;

function lineOf(frame: Frame | null): Frame[] {
  const line = frame ? [frame] : [];
  for (let at = frame; at?.parent && at.parent !== at && line.length <= MOST_LEVELS; at = at.parent)
    line.push(at.parent);
  return line;
}

function apiOf(frame: Frame): Api | undefined {
  try {
    return typeof frame.API?.LMSInitialize === 'function' ? frame.API : undefined;
  } catch {
    // The frame is another site's.
    return undefined;
  }
}

/** In the windows around this one, then around those that opened them. */
export function findApi(start: Frame): Api | undefined {
  const around = lineOf(start);
  return [...around, ...around.flatMap(({ opener }) => lineOf(opener))].map(apiOf).find(Boolean);
}
