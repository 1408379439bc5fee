import type { Engine } from './engine.ts';
import type { Passport } from './options.ts';

/** Enough for any slip of the fingers. The first name always stays, since that is whose game it was. */
const MOST_CORRECTIONS = 20;

/** The report goes on showing what the passport said before. */
export function correctPassport(engine: Engine, { name, email }: Passport): void {
  const { progress } = engine;
  const former = progress.passport;
  if (former?.name === name && former.email === email) return;
  const earlier = progress.corrections?.slice(0, MOST_CORRECTIONS - 1) ?? [];
  if (former) progress.corrections = [...earlier, { ...former, until: Date.now() }];
  progress.passport = { name, email };
  engine.store();
}
