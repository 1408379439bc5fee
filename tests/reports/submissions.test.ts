import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { encode } from '../../src/base/text.ts';
import { readSubmissions } from '../../src/reports/submissions.ts';
import { reportOf } from '../support/reports.ts';

async function read(bytes: Uint8Array, size = bytes.length) {
  const { students, refused, others } = await readSubmissions([{ path: 'all.zip', size, read: async () => bytes }]);
  return {
    names: students.map(({ name }) => name),
    refused: refused.map(({ path, reason }) => `${path}: ${reason}`),
    others,
  };
}

test("a platform's zip gives its reports, and names only what was meant to be one", async () => {
  const zip = zipSync({
    'Zoé Roy_12_assignsubmission_file/report.json': reportOf('Zoé', 'a+'),
    'Zoé Roy_12_assignsubmission_file/essay.docx': zipSync({ 'word/document.xml': encode('<w/>') }),
    'Cy Ott_13_assignsubmission_file/report.json': reportOf('', 'a+'),
    'Cy Ott_13_assignsubmission_onlinetext/onlinetext.html': encode('<p>Done</p>'),
    'kingada_41_977_work.zip': zipSync({
      'work/report.json.txt': reportOf('Ada', 'a+'),
      '__MACOSX/work/x': encode('x'),
    }),
    'cut.json': reportOf('Bob', 'a+').subarray(0, 80),
    'game.shellkeep': encode('shellkeep-save 2 0'),
    'broken.zip': zipSync({ a: encode('a') }).subarray(0, 30),
  });
  expect(await read(zip)).toEqual({
    names: ['Zoé', 'Cy Ott', 'Ada'],
    others: 2,
    refused: [
      'all.zip/cut.json: the report is incomplete or damaged',
      'all.zip/game.shellkeep: a saved game, not a report',
      'all.zip/broken.zip: the zip is incomplete or damaged',
    ],
  });
});

test('the limits are kept, and named', async () => {
  const nested = (depth: number): Uint8Array =>
    zipSync(depth > 1 ? { 'in.zip': nested(depth - 1) } : { r: reportOf('Ada', 'a') });
  expect((await read(nested(4))).names).toEqual(['Ada']);
  expect((await read(nested(5))).refused).toEqual([expect.stringContaining('more than 4 deep')]);
  expect((await read(nested(1), 2 ** 30)).refused).toEqual([expect.stringContaining('over 512 MiB')]);
  expect((await read(zipSync({ 'a.txt': encode('a') }))).refused).toEqual(['all.zip: no report in this zip']);
});

test('a file that unpacks to more than it announces is stopped', async () => {
  const zip = Buffer.from(zipSync({ 'r.json': new Uint8Array(1e6) }));
  zip.writeUInt32LE(10, zip.indexOf('PK\x01\x02') + 24);
  expect((await read(new Uint8Array(zip))).refused).toEqual([expect.stringContaining('damaged')]);
});
