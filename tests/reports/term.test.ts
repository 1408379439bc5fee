import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encode } from '../../src/base/text.ts';
import { readClassList } from '../../src/reports/class-list.ts';
import { type ClassOptions, gatherClass } from '../../src/reports/class.ts';
import { toCsv } from '../../src/reports/csv.ts';
import { GRADEBOOKS } from '../../src/reports/gradebooks.ts';
import { readReport } from '../../src/reports/report.ts';
import { studyReport } from '../../src/reports/results.ts';
import { reportOf } from '../support/reports.ts';

const classOf = (files: Uint8Array[], options?: ClassOptions) =>
  gatherClass(
    files.map((file) => studyReport(readReport(file))),
    options,
  );
const marksOf = (...args: Parameters<typeof classOf>) =>
  classOf(...args).rows.map(({ label, passed, total }) => `${label} ${passed}/${total}`);
const doubtsOf = (...args: Parameters<typeof classOf>) =>
  classOf(...args).doubts.map(({ entries, reason }) =>
    [reason, ...entries.map(({ label }) => label).sort()].join(': '),
  );

const WEEK_1 = { title: 'Week 1', lesson: { id: 'one' } };
const WEEK_2 = { title: 'Week 2', lesson: { id: 'two' }, list: 'de' };
const TERM = [
  reportOf('Zoé Roy', 'a-a+b+c', { ...WEEK_1, madeAt: 1, email: 'zoe@example.org' }),
  reportOf('roy  ZOE', 'a-a', { ...WEEK_1, madeAt: 3, email: 'Zoe@example.org', uid: 'at home' }),
  reportOf('Zoé Roy', 'd+e', { ...WEEK_2, madeAt: 4, email: 'zoe@example.org' }),
  reportOf('Ada King', 'a+b+c+', { ...WEEK_1, madeAt: 2 }),
];

test('neither another week nor an older copy hides a pass, whatever the order of the files', () => {
  const csv = toCsv(classOf(TERM), ',');
  fc.assert(
    fc.property(fc.shuffledSubarray([...TERM, ...TERM], { minLength: 8 }), (files) => {
      expect(toCsv(classOf(files), ',')).toBe(csv);
    }),
    { seed: 17, numRuns: 30 },
  );
  expect(marksOf(TERM)).toEqual(['Ada King 3/5', 'Zoé Roy 3/5']);
  expect(marksOf(TERM, { lesson: 'one' })).toEqual(['Ada King 3/3', 'Zoé Roy 2/3']);
  expect(classOf(TERM, { lesson: 'two' }).absent.map(({ label }) => label)).toEqual(['Ada King']);
  expect(csv).toMatch(
    /"5\. E: seconds","lesson","date","percentage"\r\n.*\r\n.*,"Week 1 \+ Week 2","19\d\d-\d\d-\d\d",60\r\n$/,
  );
});

test('the latest edition says what is due, and a removed mission counts only for those who passed it', () => {
  const edited = { title: 'Week one', lesson: { id: 'one', edition: 1 }, list: 'acd' };
  const files = [reportOf('Ada', 'a+c+d+', edited), reportOf('Bob', 'a+b+c+', { ...WEEK_1, madeAt: 9 })];
  expect(classOf(files).lessons).toMatchObject([{ title: 'Week one', missions: ['a', 'c', 'd'] }]);
  expect(marksOf(files)).toEqual(['Ada 3/3', 'Bob 3/4']);
});

test('reports that name no lesson go with the later reports of their game, and so do their classmates’', () => {
  const { lessons } = classOf([
    reportOf('Ada', 'a+', { title: 'Weak 1', uid: 'game' }),
    reportOf('Bob', 'a+', { title: 'Weak 1' }),
    reportOf('Ada', 'a+b+', { ...WEEK_1, uid: 'game', madeAt: 2 }),
    reportOf('Bob', 'd+', { title: 'Week 1', list: 'de' }),
  ]);
  expect(lessons.map(({ title }) => title)).toEqual(['Week 1', 'Week 1 [2]']);
  expect(lessons.find(({ id }) => id === 'one')!.reports).toHaveLength(3);
});

test('a corrected name is one student, and a game renamed by a friend is two', () => {
  const renamed = (from: string, to: string) => [
    reportOf(from, 'a+', { uid: 'game' }),
    reportOf(to, 'a+b+', { uid: 'game', madeAt: 3, corrections: [{ name: from, until: 2 }] }),
  ];
  expect(classOf(renamed('Zeo Roy', 'Zoé Roy')).rows).toMatchObject([
    { label: 'Zoé Roy', flags: ['corrected'], formerly: ['Zeo Roy'] },
  ]);
  expect(classOf(renamed('Ada King', 'Bob Ray')).rows.map(({ flags }) => flags)).toEqual([
    ['shared game'],
    ['shared game', 'corrected'],
  ]);
  expect(doubtsOf(renamed('Ada King', 'Bob Ray'))).toEqual(['same game: Ada King: Bob Ray']);
});

test.each([
  ['Zoé Roy', 'a@x.org', 'Zoé Roy', '', 'same name'],
  ['Zoé Roy', 'a@x.org', 'Zed', 'A@x.org', 'same email'],
  ['Zoé Roy', '', 'Roy Zeo', '', 'like names'],
  ['Zoé Roy', '', 'Zoé', '', 'like names'],
  ['Ann McAdam', '', 'Ann Mc Adam', '', 'like names'],
  ['Zoé Roy', '', 'Ada Roy', '', undefined],
  ['Student 1', '', 'Student 2', '', undefined],
  ['Maria Roy', 'maria@x.org', 'Mario Roy', 'mr7@x.org', undefined],
])('%s <%s> and %s <%s> raise the doubt: %s', (first, email, second, other, reason) => {
  const files = [reportOf(first, 'a+', { email }), reportOf(second, 'b+', { email: other })];
  const { rows, doubts } = classOf(files);
  expect([rows.length, ...doubts.map((doubt) => doubt.reason)]).toEqual(reason ? [2, reason] : [2]);
  const ids = [rows[0]!.id, rows[1]!.id] as const;
  expect(classOf(files, { answers: [{ ids, isSame: true }] })).toMatchObject({ rows: [{ passed: 2 }], doubts: [] });
  expect(classOf(files, { answers: [{ ids, isSame: false }] })).toMatchObject({ rows: [{}, {}], doubts: [] });
});

test('a class list shows who has not handed in, and namesakes on it are never guessed at', () => {
  const members = readClassList(
    encode('Name,Email\nAda King,ada@x.org\nCy Ott,cy@x.org\nBo Li,bo1@x.org\nBo Li,bo2@x.org\n'),
  );
  const files = [reportOf('king ada', 'a+'), reportOf('Addy', 'b+', { email: 'ADA@x.org' }), reportOf('Bo Li', 'a+')];
  const { rows, absent } = classOf(files, { members });
  expect(rows).toMatchObject([{ label: 'Ada King', passed: 2, flags: [] }, { flags: ['not on the list'] }]);
  expect(absent.map(({ email }) => email)).toEqual(['bo1@x.org', 'bo2@x.org', 'cy@x.org']);
  expect(doubtsOf(files, { members })).toEqual(Array(2).fill(expect.stringMatching(/^same name: Bo Li: Bo Li #/)));
  const both = [reportOf('Bo Li', 'a+', { uid: 'one' }), reportOf('Bo Li', 'b+', { uid: 'two' })];
  expect(marksOf(both, { members })).toEqual(['Bo Li #one 1/3', 'Bo Li #two 1/3']);
});

test.each([
  ['a', 0],
  ['a-a', 0],
  ['a>', 0],
  ['a-a-a+', 0],
  ['a-a-a', 1],
  ['a?-a', 1],
  ['a-a>', 1],
])('after %s, %i student is stuck', (steps, stuck) => {
  expect(classOf([reportOf('Ada', steps)]).missions[0]!.stuck).toBe(stuck);
});

test('reasons, slips and undos are counted once for a game, however many reports it has', () => {
  const noted = (times: number) => ({ a: { reasons: { 'No key.': times }, slips: { space: 1 }, undos: times } });
  const [mission] = classOf([
    reportOf('Ada', 'a-', { noted: noted(1) }),
    reportOf('Ada', 'a-a-', { noted: noted(2), madeAt: 2 }),
    reportOf('Bob', 'a-', { noted: { a: { reasons: { constructor: 9, 'No key.': 1 } } } }),
  ]).missions;
  expect(mission).toMatchObject({
    undos: 2,
    reasons: [
      { name: 'No key.', students: 2, times: 3 },
      { name: 'constructor', students: 1, times: 9 },
    ],
    slips: [{ name: 'space', students: 1, times: 1 }],
  });
});

test('Moodle gets only students that it can find', () => {
  const alone = GRADEBOOKS.moodle(classOf(TERM));
  expect(alone.csv).toBe('Email address,Week 1,Week 2\r\nzoe@example.org,67,50\r\n');
  expect(alone.leftOut.map(({ label }) => label)).toEqual(['Ada King']);
  const members = readClassList(encode('First name,Last name,Email address\nAda,King,ak@school.org\n'));
  expect(GRADEBOOKS.moodle(classOf(TERM, { members })).csv).toBe(
    'Email address,Week 1,Week 2\r\nak@school.org,100,\r\n',
  );
});

test('Canvas gets its own columns back, and a name stays text', () => {
  const list = 'Student,ID,SIS User ID,SIS Login ID,Section\n    Points Possible,,,,\n"King, Ada",41,S7,aking,B\n';
  const results = classOf([...TERM, reportOf('=1+1', 'a', WEEK_1)], { members: readClassList(encode(list)) });
  expect(GRADEBOOKS.canvas(results).csv.split('\r\n')).toEqual([
    'Student,ID,SIS User ID,SIS Login ID,Section,Week 1,Week 2',
    'Points Possible,,,,,100,100',
    "'=1+1,,,,,0,",
    '"King, Ada",41,S7,aking,B,100,',
    'Zoé Roy,,,zoe@example.org,,67,50',
    '',
  ]);
});
