/** Reads a class list: a CSV as a spreadsheet or a platform saves it, in any of their encodings and separators. */
import Papa from 'papaparse';
import { tidyName, wordsOfName } from '../base/names.ts';
import { defineTexts, textsOf } from '../base/words.ts';
import { readingsOf } from './code-pages.ts';

export const CLASS_LIST_LIMITS = { bytes: 4 * 1024 * 1024, students: 5000 } as const;
const SEPARATORS = [',', ';', '\t', '|'];
/** After Windows-1252: Excel's for Mac and for DOS, Central European and Cyrillic. */
const CODE_PAGES = ['macintosh', 'ibm850', 'windows-1250', 'windows-1251'];
/** Text read in the wrong code page has signs or capitals inside words, or whole words of accented or mixed letters. */
const GARBLED = [
  /\p{L}[^\0-\x7f\p{L}\p{M}’”»°–—…·\xa0]|[^\0-\x7f\p{L}\p{M}‘’“«–—·\xa0]\p{L}|[\x80-\x9fƒ\u2500-\u259f]/u,
  /\p{Ll}(?![A-Z])\p{Lu}|\p{Lu}(?![A-Z])\p{Lu}\p{Ll}|\p{L}[…°»”]\p{L}/u,
  /[\xc0-\u024f]{4}|[a-z][\u0400-\u04ff]|[\u0400-\u04ff][a-z]/iu,
];
/** Titles and notes may stand above the headings. */
const ROWS_SEARCHED = 30;

/** What the list lacks is empty. */
export interface Member {
  readonly name: string;
  readonly email: string;
  readonly login: string;
  /** The school's own. */
  readonly idNumber: string;
  readonly canvasId: string;
  readonly section: string;
}

/** Without case, accents, spaces or punctuation. */
const HEADINGS = {
  name: /^((students?|pupils?|learner|full|display|sortable)?(full)?names?|students?|pupils?|learners?|participants?|eleves?|etudiante?s?|student[ei]|alunn(oa?|i)|estudiantes?|alumn(oa?|a)s?|schuler(in(nen)?)?|teilnehmer(in(nen)?)?|nombres?(completo|y?apellidos?)|apellidos?y?nombres?|vollstandigername|(nach|familien)?name(und)?vorname|vor(und|name(und)?)(nach|familien)?name|nom(complet|(et)?prenom|deleleve|deletudiant)|prenom(et)?nom(defamille)?|nome(completo|e?cognome)|cognomee?nome|(first|last)name(sur|last|first)name)$/,
  first: /^((students?)?(first|given|fore)names?|first|prenoms?|nome|vorname|nombres?)$/,
  last: /^((students?)?(last|family|sur)names?|last|noms?|nomdefamille|nomdusage|cognome|(nach|familien)name|apellidos?|primerapellido|apellido(1|paterno))$/,
  secondLast: /^(segundoapellido|apellido(2|materno))$/,
  email:
    /^(students?|school|adresse(de)?|indirizzo(di)?|direccion(de)?)?(e?mail|courriel|mel|postaelettronica|correo(electronico)?)(add?ress?e?)?$/,
  login:
    /^(sisloginid|login(id)?|username|nomdutilisateur|identifiant|nomeutente|(nombrede)?usuario|anmeldename|benutzername)$/,
  idNumber:
    /^(sisuserid|idnumber|student(id|number|no)|numero(didentification|d?etudiant)|matricola|codiceidentificativo|numerodeid|matrikelnummer|idnummer)$/,
  id: /^id$/,
  section: /^(section|sezione|seccion)$/,
} as const;

type Field = keyof typeof HEADINGS;
type Columns = Partial<Record<Field, number>>;
type Table = readonly (readonly string[])[];

const NAMING: readonly Field[] = ['name', 'first', 'last', 'email', 'login'];
/** The headings of Canvas's gradebook, with or without its columns for the school's own system. */
const OF_CANVAS = /\bsis(user|login)id\b|^student,id,section\b/;
/** Rows of Canvas's and Google Classroom's own, sums, comments and rules. */
const NOT_A_STUDENT =
  /^(points( possible)?|date|[^\p{L}\p{N}]+|student, test|test student|(total|totale|average|moyenne)\b.*|#.*)$/iu;

const listFaults = defineTexts('class lists', {
  'too large': 'too large for a class list (over 4 MiB, or 5,000 students)',
  'not text': 'not a CSV file: save the list as “CSV UTF-8”',
  encoding: 'its accents cannot be read: save the list as “CSV UTF-8”',
  quote: 'a quotation mark is never closed',
  empty: 'no students found: the list needs a column headed “Name”, or “First name” and “Last name”, or “Email”',
});

export class ClassListError extends Error {
  constructor(readonly fault: keyof typeof listFaults.english) {
    super(textsOf(listFaults)[fault]);
  }
}

const isAddress = (cell: string): boolean => /^[^\s@]+@[^\s@]+$/.test(cell);

const headingsOf = (row: readonly string[]): string[] =>
  row.map((cell) => wordsOfName(cell.replace(/\(.*\)/, '')).join(''));

function columnsOf(row: readonly string[]): Columns {
  const headings = headingsOf(row);
  const found = Object.entries(HEADINGS).map(
    ([field, pattern]) => [field, headings.findIndex((one) => pattern.test(one))] as const,
  );
  return Object.fromEntries(found.filter(([, at]) => at >= 0));
}

function split(text: string, delimiter: string, preview = 0): { rows: Table; isOpen: boolean } {
  // A space after the separator would make the quotes that follow it part of the cell.
  const tight = text.replaceAll(`${delimiter} "`, `${delimiter}"`);
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview });
  const rows = data
    .map((row) => row.map((cell) => tidyName(cell.replace(/\p{Cf}/gu, ''))))
    .filter((row) => row.some(Boolean));
  return { rows, isOpen: errors.some(({ code }) => code === 'MissingQuotes') };
}

/** The row that has the most headings, under the separator that gives it the most. A comma may be inside a heading. */
function findHeadings(text: string): { separator: string; at: number; columns: Columns } | undefined {
  const candidates = SEPARATORS.toReversed().flatMap((separator) =>
    split(text, separator, ROWS_SEARCHED).rows.map((row, at) => ({ separator, at, row, columns: columnsOf(row) })),
  );
  const score = ({ columns }: { columns: Columns }): number => Object.keys(columns).length;
  const width = ({ row }: { row: readonly string[] }): number => row.filter(Boolean).length;
  // Mel is a name too. Among names alone, no row is the heading of addresses.
  const isWithoutAddresses = !text.includes('@') && candidates.some(({ at }) => at > 0);
  const naming = NAMING.filter((field) => field !== 'email' || !isWithoutAddresses);
  const [best] = candidates
    .filter(({ columns, row }) => naming.some((field) => field in columns) && !row.some(isAddress))
    .sort((a, b) => score(b) - score(a) || width(b) - width(a) || b.at - a.at || b.row.length - a.row.length);
  // A list of one column is not split at the comma of "Surname, Name".
  return best?.row.length === 1 ? { ...best, separator: '\t' } : best;
}

function underHeadings(rows: Table, columns: Columns, headings: readonly string[]): Member[] {
  // Anywhere else, "ID" is the school's number, and in Canvas it would be somebody else's.
  const isCanvas = OF_CANVAS.test(headingsOf(headings).join());
  return rows.map((row) => {
    const cell = (field: Field): string => row[columns[field] ?? -1] ?? '';
    const parts =
      cell('first') && cell('last') ? [cell('first'), cell('last')] : [cell('first'), cell('name'), cell('last')];
    const email =
      columns.email === undefined ? row.find((one) => isAddress(one) && one !== cell('login')) : cell('email');
    return {
      name: tidyName([...parts, cell('secondLast')].join(' ')),
      email: email?.replace(/^mailto:/i, '') ?? '',
      login: cell('login'),
      idNumber: cell('idNumber') || (isCanvas ? '' : cell('id')),
      canvasId: isCanvas ? cell('id') : '',
      section: cell('section'),
    };
  });
}

/** Names, with or without addresses. Wider rows cannot be told apart without headings. */
function withoutHeadings(text: string): Member[] {
  const cells = ({ rows }: { rows: Table }): number => rows.flat().filter(Boolean).length;
  const [{ rows } = { rows: [] }] = SEPARATORS.toReversed()
    .map((separator) => split(text, separator))
    .sort((a, b) => cells(b) - cells(a));
  const width = (row: readonly string[] = []): number => row.filter(Boolean).length;
  const first = rows.findIndex((row) => width(row) >= Math.min(2, width(rows.at(-1))));
  const members = rows.slice(first).map((row) => {
    const words = row.filter((cell) => /\p{L}/u.test(cell) && !/[\d@]/.test(cell));
    const name = words.length > 2 || /[{}<>=:]/.test(words.join('')) ? '' : words.join(' ');
    return { name, email: row.find(isAddress) ?? '', login: '', idNumber: '', canvasId: '', section: '' };
  });
  return members.filter(({ name, email }) => name || email).length > members.length / 2 ? members : [];
}

function readMembers(text: string): Member[] {
  const headings = findHeadings(text);
  if (!headings) return withoutHeadings(text);
  const { rows, isOpen } = split(text, headings.separator);
  if (isOpen) throw new ClassListError('quote');
  const body = rows.slice(headings.at + 1).filter((row) => String(row) !== String(rows[headings.at]));
  return underHeadings(body, headings.columns, rows[headings.at] ?? []);
}

export function readClassList(bytes: Uint8Array): Member[] {
  if (bytes.length > CLASS_LIST_LIMITS.bytes) throw new ClassListError('too large');
  const readings = [...readingsOf(bytes, CODE_PAGES)];
  const { text } = readings.find(({ text, isGuess }) => !isGuess || !GARBLED.some((sign) => sign.test(text))) ?? {};
  if (text === undefined) throw new ClassListError('encoding');
  if (/\0|^(PK\W|%PDF|\s*[<{])/.test(text)) throw new ClassListError('not text');
  // Excel reads a first line such as `sep=;`, and DOS ends a file with Ctrl-Z.
  const lines = text
    .replace(/\r\n?/g, '\n')
    .replace(/^"?sep=."?\W*?\n/i, '')
    .replaceAll('\x1a', '');
  const found = readMembers(lines).filter(
    ({ name, email, login }) => email || ((name || login) && !NOT_A_STUDENT.test(name)),
  );
  const members = [...new Map(found.map((member) => [JSON.stringify({ ...member, section: '' }), member])).values()];
  if (!members.length) throw new ClassListError('empty');
  if (members.length > CLASS_LIST_LIMITS.students) throw new ClassListError('too large');
  return members;
}
