/** Reports, as games would write them. */
import { type Action, Log } from '../../src/game/state/log.ts';
import { type ReportContent, writeReport } from '../../src/game/state/report-file.ts';

export interface Played extends Partial<Omit<ReportContent, 'passport' | 'log' | 'missions'>> {
  email?: string;
  /** The lesson's missions, a letter each. */
  list?: string;
  noted?: Record<string, Partial<ReportContent['missions'][number]>>;
}

const ACTIONS: Record<string, Action> = { '+': 'CHECK_OK', '-': 'CHECK_OOPS', '?': 'HINT', '>': 'SKIP' };

/** In `steps`, a letter starts that mission; `+` passes it, `-` fails a check, `?` takes a hint and `>` skips. */
export function reportOf(name: string, steps: string, { email, list = 'abc', noted = {}, ...rest }: Played = {}) {
  const uid = rest.uid ?? `${name} ${email} ${rest.lesson?.id ?? rest.title}`;
  const log = new Log(uid);
  log.launch([...list]);
  let number = 0;
  for (const step of steps)
    log.add(ACTIONS[step] ? number : (number = list.indexOf(step) + 1), ACTIONS[step] ?? 'START');
  const missions = [...list].map((id) => ({ id, title: id.toUpperCase(), ...noted[id] }));
  const passport = name ? { name, email } : undefined;
  return writeReport({ madeAt: 1, ...rest, uid, passport, missions, log: log.text.split('\n') });
}
