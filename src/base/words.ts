/**
 * Translation. The source holds English, with `{name}` for a value; `locales/LANGUAGE.po` holds the rest, and what one
 * lacks stays English. `npm run locales` finds the texts in calls of `say`, `plural` and `defineTexts`, and passes a
 * comment that begins with "Translators:" on to them.
 */
import { firstAvailable } from './languages.ts';

/** One language, made ready from its `.po` file. */
export interface Words {
  /** By `keyOf`. A plural has one text for each of the language's forms. */
  readonly texts: Readonly<Record<string, string | readonly string[]>>;
  /** A digit for each number below `PLURAL_SPAN`: the form that it takes. */
  readonly forms: string;
}

/** Past this, the rules of plurals only look at the last two digits. */
export const PLURAL_SPAN = 200;

export class Plural<Text extends string = string> {
  constructor(
    readonly one: string,
    readonly other: Text,
  ) {}
}

/** A text whose form depends on its value `count`. */
export function plural<const Text extends string>(one: string, other: Text): Plural<Text> {
  return new Plural(one, other);
}

export type Values = Readonly<Record<string, string | number>>;
type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | NamesIn<Rest> : never;
type ValuesFor<Text> =
  Text extends Plural<infer Other>
    ? Readonly<Record<NamesIn<Other>, string | number>> & { readonly count: number }
    : Readonly<Record<NamesIn<Text>, string | number>>;

interface English {
  readonly [name: string]: string | Plural | English;
}

/** In one language. A text that has values is a function of them. */
export type Texts<Table> = {
  readonly [Name in keyof Table]: Table[Name] extends Plural | `${string}{${string}}${string}`
    ? (values: ValuesFor<Table[Name]>) => string
    : Table[Name] extends string
      ? string
      : Texts<Table[Name]>;
};

export interface TextTable<Table> {
  /** The context of its texts in the `.po` files: one English word may need several translations. */
  readonly subject: string;
  readonly english: Table;
}

export function defineTexts<const Table extends English>(subject: string, english: Table): TextTable<Table> {
  return { subject, english };
}

const PLACEHOLDER = /\{(\w+)\}/g;

export function keyOf(subject: string, english: string): string {
  return subject ? `${subject}\x04${english}` : english;
}

const known = new Map<string, Words>();
let spoken: readonly string[] = [];

export function learn(language: string, words: Words): void {
  known.set(language, words);
}

/** Chooses the languages of `say`, in order of preference, for the whole thread. Only its front does this. */
export function speak(languages: readonly string[]): void {
  spoken = languages;
}

/** The languages that this thread speaks, for another to speak them too. */
export type Speech = readonly (readonly [language: string, words: Words])[];

export function currentSpeech(): Speech {
  return [...known].filter(([name]) => spoken.includes(name)).sort(([a], [b]) => spoken.indexOf(a) - spoken.indexOf(b));
}

export function adoptSpeech(speech: Speech): void {
  for (const [language, words] of speech) learn(language, words);
  speak(speech.map(([language]) => language));
}

export function translate(
  languages: readonly string[],
  subject: string,
  text: string | Plural,
  values: Values = {},
): string {
  const count = Math.abs(Math.trunc(Number(values.count))) || 0;
  const key = keyOf(subject, typeof text === 'string' ? text : text.one);
  const translated = firstAvailable(languages, (language) => {
    const { texts = {}, forms = '' } = known.get(language) ?? {};
    const found = Object.hasOwn(texts, key) ? texts[key] : undefined;
    const form = Number(forms[count < PLURAL_SPAN ? count : 100 + (count % 100)]);
    return (typeof found === 'object' ? found[form] : found) || undefined;
  });
  const template = translated ?? (typeof text === 'string' ? text : count === 1 ? text.one : text.other);
  return template.replace(PLACEHOLDER, (mark, name: string) => String(values[name] ?? mark));
}

/** For a message that stands where it is used. */
export function say<const Text extends string | Plural>(
  text: Text,
  ...[values]: [keyof ValuesFor<Text>] extends [never] ? [] : [values: ValuesFor<Text>]
): string {
  return translate(spoken, '', text, values);
}

/** By default, in the thread's languages. */
export function textsOf<Table>({ subject, english }: TextTable<Table>, languages = spoken): Texts<Table> {
  const render = (text: English[string]): unknown => {
    if (typeof text === 'string' && !text.includes('{')) return translate(languages, subject, text);
    if (typeof text === 'string' || text instanceof Plural)
      return (values: Values) => translate(languages, subject, text, values);
    return Object.fromEntries(Object.entries(text).map(([name, inner]) => [name, render(inner)]));
  };
  return render(english as English) as Texts<Table>;
}

/** Whether the player has answered a question that ends in `[y/N]` with yes, in English or in their language. */
export function isYes(answer: string | undefined, languages = spoken): boolean {
  return `y yes ${textsOf(answers, languages).yes}`.split(' ').includes(answer?.trim().toLowerCase() || '\n');
}

const answers = defineTexts('answers', {
  // Translators: the answers that mean yes, in small letters, with a space between them.
  yes: 'y yes',
});
