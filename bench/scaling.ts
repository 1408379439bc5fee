/** The cost of ten times the usual work. */
import { packOf, stepFiles } from '../e2e/support/own-site.ts';
import { Log } from '../src/game/state/log.ts';
import { gatherClass } from '../src/reports/class.ts';
import { toCsv } from '../src/reports/csv.ts';
import { writeReport } from '../src/game/state/report-file.ts';
import { readReport } from '../src/reports/report.ts';
import { studyReport } from '../src/reports/results.ts';
import { withGame } from './browser.ts';
import { medianOf, milliseconds, printTable, timed } from './figures.ts';

const ROUNDS = 3;
const WEEKS = 12;

function files(count: number) {
  return withGame(packOf(stepFiles(1)), async (game) => {
    await game.load();
    const command = (text: string) =>
      medianOf(ROUNDS, () => game.roundTrip({ type: 'keys', keys: `${text} > /dev/null\r` }, 'prompt'));
    const save = () => game.roundTrip({ type: 'flush' }, 'flushed');
    await game.finish(`mkdir many; seq -f many/%g ${count} | xargs touch`);
    await save();
    const [ls, find] = [await command('ls -l many'), await command('find many -empty')];
    const saving = await medianOf(ROUNDS, async () => {
      const touching = await game.roundTrip({ type: 'keys', keys: 'find many -exec touch {} +\r' }, 'prompt');
      return touching + (await save());
    });
    return {
      '`ls -l`': ls,
      '`find`': find,
      'touching and saving them all': saving,
      resuming: await medianOf(ROUNDS, () => game.load()),
    };
  });
}

function missions(count: number) {
  const places = Object.fromEntries(
    Array.from({ length: count }, (_, i) => [`step/${i + 1}/static.sh`, `mkdir -p "$GSH_HOME/Rooms/${i}"\n`]),
  );
  return withGame(packOf({ ...stepFiles(count), ...places }), async (game) => {
    const first = await game.load();
    await game.finish('touch made-{1..5}');
    return {
      'new game': first,
      '`gsh check`': await medianOf(5, () => game.roundTrip({ type: 'keys', keys: 'gsh check\r' }, 'prompt')),
    };
  });
}

/** One line that touches so many files. */
function names(count: number) {
  return withGame(packOf(stepFiles(1)), async (game) => {
    await game.load();
    await game.finish(`mkdir many; seq -f many/%g ${count} | xargs touch`);
    const time = (keys: string, answer: string) => game.roundTrip({ type: 'keys', keys: `${keys}\r` }, answer);
    const undo = await medianOf(ROUNDS, () => game.finish('rm many/*').then(() => time('gsh undo', 'prompt')));
    if (!(await game.finish('ls many | wc -l')).includes(`${count}\n`)) throw new Error('The files did not come back.');
    const xray = await medianOf(ROUNDS, () => game.finish(':').then(() => time('chmod 600 many/* | wc', 'x-ray')));
    return { 'undoing their removal': undo, 'the X-ray of a line that changes them all': xray };
  });
}

function reportOf(student: number, lesson: number) {
  const list = Array.from({ length: 30 }, (_, i) => ({ id: `${lesson}/m${i}`, title: `Mission ${i}` }));
  const log = new Log(`${student} ${lesson}`);
  log.launch(list.map(({ id }) => id));
  for (const number of list.keys())
    for (const action of ['START', 'CHECK_OOPS', 'START', 'CHECK_OK'] as const) log.add(number + 1, action);
  return writeReport({
    uid: `${student} ${lesson}`,
    passport: { name: `Student ${student}` },
    lesson: { id: String(lesson).padStart(16, '0') },
    missions: list,
    madeAt: 1,
    log: log.text.split('\n'),
  });
}

function grade(handedIn: Uint8Array[]) {
  const work = () => toCsv(gatherClass(handedIn.map((bytes) => studyReport(readReport(bytes)))), ',');
  return medianOf(ROUNDS, () => timed(work));
}

async function reports(count: number) {
  return {
    'reading, to CSV (in Node)': await grade(Array.from({ length: count }, (_, student) => reportOf(student, 0))),
  };
}

async function students(count: number) {
  const term = Array.from({ length: count * WEEKS }, (_, i) => reportOf(i % count, Math.floor(i / count)));
  return { [`a term of ${WEEKS} lessons, to CSV (in Node)`]: await grade(term) };
}

export async function scaling() {
  const rows = [];
  for (const [measure, usual] of [
    [files, 5000],
    [names, 500],
    [missions, 60],
    [reports, 100],
    [students, 30],
  ] as const) {
    const [small, large]: Record<string, number>[] = [await measure(usual), await measure(10 * usual)];
    for (const [work, time] of Object.entries(small!)) {
      rows.push([
        `${usual.toLocaleString('en')} ${measure.name}: ${work}`,
        milliseconds(time),
        milliseconds(large![work]!),
        (large![work]! / time).toFixed(1),
      ]);
    }
  }
  printTable(['Work', 'Usual size', 'Ten times', 'Ratio'], rows);
}
