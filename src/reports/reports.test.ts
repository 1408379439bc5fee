import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { type Action, Log } from '../game/state/log.ts';
import { decode, encode } from '../base/text.ts';
import { gatherClass } from './class.ts';
import { dayOf, separatorFor, toCsv } from './csv.ts';
import { reportFileName, writeReport } from '../game/state/report-file.ts';
import { readReport, ReportError } from './report.ts';
import { studyReport } from './results.ts';

const MISSIONS = ['a', 'b', 'c'].map((id) => ({ id, title: id.toUpperCase() }));
type Step = 'launch' | [seconds: number, mission: number, action: Action];

afterEach(() => void vi.useRealTimers());

function play(name: string, steps: Step[], { uid = name, madeAt = 1, email = '' } = {}) {
  vi.useFakeTimers({ now: 1e12 });
  const log = new Log(uid);
  for (const step of ['launch' as const, ...steps]) {
    if (step === 'launch') log.launch(MISSIONS.map(({ id }) => id));
    else log.add((vi.advanceTimersByTime(step[0] * 1000), step[1]), step[2]);
  }
  return writeReport({ uid, passport: { name, email }, missions: MISSIONS, madeAt, log: log.text.split('\n') });
}

const classOf = (...files: Uint8Array[]) => gatherClass(files.map((file) => studyReport(readReport(file))));
const LESSON: Step[] = [
  [0, 1, 'START'],
  [20, 1, 'CHECK_OOPS'],
  [0, 1, 'START'],
  [5, 1, 'HINT'],
  [15, 1, 'CHECK_OK'],
  [0, 2, 'START'],
  [10, 2, 'CHECK_OOPS'],
  'launch',
  [9000, 2, 'START'],
  [9000, 2, 'SKIP'],
  [0, 1, 'START'],
  [50, 1, 'CHECK_OOPS'],
];

test('attempts, hints and time count up to the first success, without the breaks', () => {
  const { rows, missions } = classOf(play('Ada', LESSON));
  expect(Object.fromEntries(rows[0]!.results)).toEqual({
    a: { status: 'passed', attempts: 2, hints: 1, seconds: 40 },
    b: { status: 'skipped', attempts: 1, hints: 0, seconds: 1810 },
  });
  expect(missions.map(({ passed, stuck, failedChecks }) => [passed, stuck, failedChecks])).toEqual([
    [1, 0, 1],
    [0, 1, 1],
    [0, 0, 0],
  ]);
});

test("one student's reports are joined, but not a namesake's", () => {
  const { rows } = classOf(
    play('Zoé Roy', LESSON, { madeAt: 2 }),
    play('roy  ZOE', []),
    play('Zoé Roy', [], { uid: 'other', email: 'z@example.org' }),
  );
  expect(rows.map(({ reports, results }) => [reports.length, results.size]).sort()).toEqual([
    [1, 0],
    [2, 2],
  ]);
});

test('two reports from one game flag each other', () => {
  const { rows } = classOf(play('Ada', LESSON), play('Bob', LESSON, { uid: 'Ada' }), play('Cy', LESSON));
  expect(rows.map(({ flags, sharesWith }) => [flags, sharesWith])).toEqual([
    [['shared game'], ['Bob']],
    [['shared game'], ['Ada']],
    [[], []],
  ]);
});

test('any change to a report is refused or flagged', () => {
  const text = decode(play('Ada', LESSON));
  fc.assert(
    fc.property(
      fc.noBias(fc.nat(text.length - 1)),
      fc.nat(60),
      fc.constantFrom('', '7', 'K', '"'),
      (at, length, inserted) => {
        const changed = text.slice(0, at) + inserted + text.slice(at + length);
        try {
          const report = readReport(encode(changed));
          if (!report.edited) expect(report).toEqual(readReport(encode(text)));
          expect(classOf(encode(changed)).rows).toHaveLength(1);
        } catch (error) {
          if (!(error instanceof ReportError)) throw error;
        }
      },
    ),
    { seed: 8, numRuns: 500 },
  );
});

test('an edited log is flagged even under a fresh seal', () => {
  const report = readReport(play('Ada', LESSON));
  const forged = writeReport({ ...report, log: report.log.map((line) => line.replace('SKIP', 'CHECK_OK')) });
  expect([report.edited, readReport(forged).edited]).toEqual([false, true]);
});

test('a report that Windows saved again is not taken for edited', () => {
  const text = decode(play('Zoé', LESSON)).replaceAll('\n', '\r\n');
  for (const bytes of [
    encode(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
    encode(`My report\n\n${text}`),
  ]) {
    expect(readReport(bytes)).toMatchObject({ edited: false, passport: { name: 'Zoé' } });
  }
});

test('the seal tells which code page a report was saved in', () => {
  const text = decode(play('Иван', LESSON, { uid: 'game' })).replace('Иван', '\xc8\xe2\xe0\xed');
  expect(readReport(Buffer.from(text, 'latin1'))).toMatchObject({ edited: false, passport: { name: 'Иван' } });
});

test.each([
  ['foreign', '%PDF-1.7'],
  ['foreign', '{"format":"other"}'],
  ['newer', '{"format":"shellkeep-report","version":3}'],
  ['damaged', '{"format":"shellkeep-report","version":1,"ui'],
  ['too large', ' '.repeat(5e6)],
])('a %s file is refused (%#)', (fault, text) => {
  expect(() => readReport(encode(text))).toThrow(expect.objectContaining({ fault }));
});

test('in the CSV, a name stays text', () => {
  const [header, ...lines] = toCsv(classOf(play('=1+1', LESSON), play('Zoé "Z"; Roy', [])), separatorFor('fr')).split(
    '\r\n',
  );
  expect(header).toMatch(/^\ufeff"student";"email";"flags";"passed";"attempts";"hints";"seconds";"1\. A: status";/);
  expect(lines).toEqual([
    `"'=1+1";;;1;3;1;1850;"passed";2;1;40;"skipped";1;0;1810;;;;;"Untitled lesson";"${dayOf(1)}";33`,
    `"Zoé ""Z""; Roy";;;0;0;0;0${';'.repeat(12)};"Untitled lesson";"${dayOf(1)}";0`,
    '',
  ]);
});

test('the name of the file is safe', () => {
  expect(reportFileName(readReport(play('../Zoé Roy?', [])))).toBe('report-Zoé-Roy.json');
});
