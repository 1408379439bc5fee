/** Collecting and printing measurements. */

export function percentile(values: readonly number[], rank: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1]!;
}

export const median = (values: readonly number[]) => percentile(values, 50);

export const milliseconds = (time: number) => `${time < 10 ? time.toFixed(1) : Math.round(time)} ms`;

export async function timed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function medianOf(rounds: number, measure: () => Promise<number>) {
  const values = [];
  while (values.length < rounds) values.push(await measure());
  return median(values);
}

/** As Markdown, for `docs/performance.md`. */
export function printTable(headings: string[], rows: (string | number)[][]) {
  for (const cells of [headings, headings.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}
