import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readReport } from '../../src/reports/report.ts';
import { studyReport } from '../../src/reports/results.ts';

// `gsh report` wrote the fixture. It stands for reports that have been handed in, so it is never made again.
test('a report of version 1 opens, and is not taken for edited', () => {
  const student = studyReport(readReport(readFileSync(new URL('fixtures/version-1.json', import.meta.url))));
  expect(student).toMatchObject({ name: 'Zoé Roy', email: 'zoe@example.org', report: { edited: false } });
  expect(Object.fromEntries(student.results)).toEqual({
    one: { status: 'passed', attempts: 2, hints: 0, seconds: 3 },
    two: { status: 'started', attempts: 1, hints: 0, seconds: 1 },
  });
});
