/** What the teacher's pages keep in this browser. Where storage is refused or full, it lasts for the visit. */
import * as z from 'zod/mini';
import { thisSite } from '../session/site.ts';

const VERSION = 1;

export interface Kept<Value> {
  read(): Value | undefined;
  write(value: Value): void;
}

export function kept<Value>(name: string, schema: z.ZodMiniType<Value>): Kept<Value> {
  const key = `${thisSite().database} ${name}`;
  const Stored = z.object({ version: z.literal(VERSION), value: schema });
  let unstored: Value | undefined;
  return {
    read() {
      try {
        return unstored ?? Stored.parse(JSON.parse(localStorage.getItem(key) ?? '')).value;
      } catch {
        return undefined;
      }
    },
    write(value) {
      try {
        localStorage.setItem(key, JSON.stringify({ version: VERSION, value }));
        unstored = undefined;
      } catch {
        unstored = value;
      }
    },
  };
}
