import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readReport } from '../../src/reports/report.ts';
import { studyReport } from '../../src/reports/results.ts';

// `gsh report` wrote the fixtures. They stand for reports that have been handed in, so they are never made again.
test('a report of version 1 opens, and is not taken for edited', () => {
  const student = studyReport(readReport(readFileSync(new URL('fixtures/version-1.json', import.meta.url))));
  expect(student).toMatchObject({ name: 'Zoé Roy', email: 'zoe@example.org', report: { edited: false } });
  expect(Object.fromEntries(student.results)).toEqual({
    one: { status: 'passed', attempts: 2, hints: 0, seconds: 3 },
    two: { status: 'started', attempts: 1, hints: 0, seconds: 1 },
  });
});

test('a report of version 2 opens, with its lesson and its reasons', () => {
  expect(readReport(readFileSync(new URL('fixtures/version-2.json', import.meta.url)))).toMatchObject({
    edited: false,
    lesson: { id: '0123456789abcdef', edition: 1 },
    missions: [{ id: 'one' }, { id: 'two', reasons: { 'No file two in ….': 1 } }],
  });
});
