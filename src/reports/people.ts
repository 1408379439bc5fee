/**
 * Who is who. An entry is a name and an address, from reports or from the class list. Entries are joined where there is
 * no doubt, or where the teacher has said so; where there is some, the teacher is asked.
 */
import { digest, SHORT_DIGEST_DIGITS } from '../base/digest.ts';
import { groupBy } from '../base/group-by.ts';
import { nameKey } from '../base/names.ts';
import { encode } from '../base/text.ts';
import { shortUid } from '../game/state/report-file.ts';
import type { Member } from './class-list.ts';
import { areLikeAddresses, areLikeNames, pairsOfLikeNames, pairsSharing } from './likeness.ts';
import type { Student } from './results.ts';

const MOST_DOUBTS = 200;

export interface Entry {
  /** A digest, so that answers can be kept without the names. */
  readonly id: string;
  /** Empty for an anonymous game. */
  readonly name: string;
  readonly email: string;
  /** The name, or the start of the game's number. */
  readonly label: string;
  readonly reports: readonly Student[];
  readonly member?: Member;
}

export interface Person extends Entry {
  readonly entries: readonly Entry[];
}

export interface Doubt {
  readonly entries: readonly [Entry, Entry];
  readonly reason: 'same email' | 'same name' | 'same game' | 'like names';
}

export interface Answer {
  readonly ids: readonly [string, string];
  readonly isSame: boolean;
}

type Signature = Pick<Student, 'name' | 'email'>;

const idOf = (...parts: string[]): string => digest(encode(parts.join('\n'))).slice(0, SHORT_DIGEST_DIGITS);
const keyOf = ({ name, email }: Signature): string => `${nameKey(name)}\n${email.trim().toLowerCase()}`;
const addressOf = ({ email }: Entry): string => email.toLowerCase();

/**
 * A corrected name goes for the earlier reports of its game too. Not a wholly different one: that may be a game passed on
 * to a friend, and its first player must keep their marks.
 */
function signatureOf(student: Student, ofGame: readonly Student[]): Signature {
  const corrects = ({ name, report }: Student): boolean =>
    student.name
      ? !report.edited &&
        (report.corrections ?? []).some(({ name, email = '' }) => keyOf({ name, email }) === keyOf(student)) &&
        areLikeNames(name, student.name)
      : name !== '';
  return ofGame.findLast((other) => other.report.madeAt >= student.report.madeAt && corrects(other)) ?? student;
}

/** Where the class has namesakes, a name without an address does not say whose a game is, so each game stands alone. */
function entriesOfReports(students: readonly Student[], members: readonly Member[]): Entry[] {
  const listed = groupBy(members, ({ name }) => nameKey(name));
  const byGame = groupBy(students, ({ report }) => report.uid);
  const signed = students.map((student) => {
    const { name, email } = signatureOf(student, byGame.get(student.report.uid) ?? []);
    const isTelling = name && (email || (listed.get(nameKey(name))?.length ?? 0) < 2);
    const label = isTelling ? name : `${name} #${shortUid(student.report)}`.trim();
    return {
      student,
      name,
      email,
      label,
      key: isTelling ? keyOf({ name, email }) : student.report.uid + nameKey(name),
    };
  });
  return [...groupBy(signed, ({ key }) => key)].flatMap(([key, all]) =>
    all
      .slice(-1)
      .map(({ name, email, label }) => ({ id: idOf(key), name, email, label, reports: all.map((one) => one.student) })),
  );
}

function entryOfMember(member: Member): Entry {
  const { name, email, login, idNumber, canvasId } = member;
  const id = idOf('member', keyOf(member), login, idNumber, canvasId);
  return {
    id,
    name,
    email: email || (login.includes('@') ? login : ''),
    label: name || email || login,
    reports: [],
    member,
  };
}

/** By address or by name, as long as these point to one member, and nobody else has a claim to that name. */
function matchesWithList(handedIn: readonly Entry[], listed: readonly Entry[]): [Entry, Entry][] {
  const nameOf = ({ name }: Entry): string => nameKey(name);
  const [byAddress, byName, namesakes] = [
    groupBy(listed, addressOf),
    groupBy(listed, nameOf),
    groupBy(handedIn, nameOf),
  ];
  return handedIn.flatMap((entry): [Entry, Entry][] => {
    if (!entry.name) return [];
    const named = byName.get(nameOf(entry)) ?? [];
    const addressed = (entry.email && byAddress.get(addressOf(entry))) || [];
    const addresses = new Set(namesakes.get(nameOf(entry))?.map(addressOf).filter(Boolean));
    const byNameAlone = addresses.size <= 1 ? named : [];
    const [match, rival] = addressed.length
      ? addressed.filter((one) => !named.length || named.includes(one))
      : byNameAlone;
    return match && !rival ? [[entry, match]] : [];
  });
}

/** The class list has the last word on a name. Otherwise, the entry with the most reports has. */
function personOf(entries: readonly Entry[]): Person[] {
  const weight = ({ member, name, reports }: Entry): number => (member ? Infinity : name ? reports.length : 0);
  const ranked = entries.toReversed().sort((a, b) => weight(b) - weight(a));
  const reports = entries.flatMap((entry) => entry.reports).sort((a, b) => a.report.madeAt - b.report.madeAt);
  const { name = '' } = ranked.find((entry) => entry.name) ?? {};
  const { email = '' } = ranked.find((entry) => entry.email) ?? {};
  return ranked
    .slice(0, 1)
    .map((first) => ({ ...first, name, email, label: first.name || !name ? first.label : name, reports, entries }));
}

function suspects(entries: readonly Entry[]): Doubt[] {
  const because = (reason: Doubt['reason'], pairs: [Entry, Entry][]): Doubt[] =>
    pairs.map((pair) => ({ entries: pair, reason }));
  const couldShareAddress = ([a, b]: [Entry, Entry]): boolean =>
    !a.email || !b.email || Boolean(a.member ?? b.member) || areLikeAddresses(addressOf(a), addressOf(b));
  return [
    ...because(
      'same email',
      pairsSharing(entries, (entry) => (entry.email ? [addressOf(entry)] : [])),
    ),
    ...because(
      'same name',
      pairsSharing(entries, ({ name }) => (name ? [nameKey(name)] : [])),
    ),
    ...because(
      'same game',
      pairsSharing(entries, ({ reports }) => reports.map(({ report }) => report.uid)),
    ),
    ...because('like names', pairsOfLikeNames(entries).filter(couldShareAddress)),
  ];
}

/** Takes the reports from the oldest to the newest. */
export function findPeople(
  students: readonly Student[],
  members: readonly Member[],
  answers: readonly Answer[],
): { people: Person[]; doubts: Doubt[] } {
  const [handedIn, listed] = [entriesOfReports(students, members), members.map(entryOfMember)];
  const entries = [...handedIn, ...listed];
  const groups = new Map(entries.map((entry) => [entry.id, [entry]]));
  /** Two members of the class are never one student. */
  const canJoin = (a: Entry[] = [], b: Entry[] = []): boolean =>
    a !== b && a.length * b.length > 0 && ![a, b].every((group) => group.some(({ member }) => member));
  const join = (first: string, second: string): void => {
    const [a = [], b = []] = [groups.get(first), groups.get(second)];
    const both = [...a, ...b];
    if (canJoin(a, b)) for (const { id } of both) groups.set(id, both);
  };
  for (const { ids, isSame } of answers) if (isSame) join(...ids);
  for (const [entry, member] of matchesWithList(handedIn, listed)) join(entry.id, member.id);

  const pairOf = (ids: readonly string[]): string => String(ids.map((id) => groups.get(id)?.[0]?.id).sort());
  const settled = new Set(answers.map(({ ids }) => pairOf(ids)));
  const doubts = suspects(entries).filter(({ entries: [a, b] }) => {
    const pair = pairOf([a.id, b.id]);
    return canJoin(groups.get(a.id), groups.get(b.id)) && !settled.has(pair) && settled.add(pair);
  });
  return { people: [...new Set(groups.values())].flatMap(personOf), doubts: doubts.slice(0, MOST_DOUBTS) };
}
