/** The engine's own words. `{name}` stands for a value; a line that ends in a space is reflowed with the next. */
import { firstAvailable } from '../../base/languages.ts';
import { en } from './en.ts';
import { fr } from './fr.ts';
import { it } from './it.ts';

export type MessageName = keyof typeof en;
export type Messages = Readonly<Record<MessageName, string>>;
export type MessageValues = Readonly<Record<string, string | number>>;

export const MESSAGES: Readonly<Record<string, Messages>> = { en, fr, it };

export function word(languages: readonly string[], name: MessageName, values: MessageValues = {}): string {
  const message = firstAvailable(languages, (language) => MESSAGES[language]?.[name]) ?? en[name];
  return message.replace(/\{(\w+)\}/g, (mark, key: string) => String(values[key] ?? mark));
}
