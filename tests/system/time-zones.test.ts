import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { output } from '../support/shell.ts';

test("the machine is in the host's zone, summer time included", async () => {
  const script =
    'for at in 1711846799 1711846800; do date -d @$at "+%F %T %Z"; done; touch -d "2050-07-01 12:00 UTC" f; stat -c %y f; cat /etc/timezone';
  expect(await output(script, { timeZone: 'Europe/Paris' })).toBe(
    '2024-03-31 01:59:59 CET\n2024-03-31 03:00:00 CEST\n2050-07-01 14:00:00.000000000 +0200\nEurope/Paris\n',
  );
});

test('TZ names another zone', async () => {
  expect(await output('TZ=America/New_York date -d @0 "+%R %Z"; TZ=Asia/Tokyo date -d "1970-01-02 09:00" +%s')).toBe(
    '19:00 EST\n86400\n',
  );
});

test('summer time that gives no dates is that of the United States', async () => {
  const script = 'for zone in EST5EDT AAA5BBB; do for at in 0 1720000000; do TZ=$zone date -d @$at +%R; done; done';
  expect(await output(script)).toBe('19:00\n05:46\n19:00\n05:46\n');
});

test('a zone has its other names too, but not those that only the host knows', async () => {
  const zones =
    'US/Eastern Portugal Asia/Kolkata Asia/Calcutta America/Argentina/Salta Etc/GMT+5 portugal JST No/Where';
  expect(await output(`for zone in ${zones}; do TZ=$zone printf '%(%H)T ' 0; done`)).toBe(
    '19 01 05 05 21 19 00 00 00 ',
  );
});

const ZONES = ['Australia/Lord_Howe', 'America/Sao_Paulo', 'Africa/Casablanca', 'Asia/Kolkata', 'Europe/Dublin'];

test.each(
  ZONES.flatMap((zone) => [
    [zone, 'UTC'],
    [zone, zone],
  ]),
)('local times in %s, from 1902 to 2100, on a host in %s', async (timeZone, hostZone) => {
  vi.stubEnv('TZ', hostZone);
  onTestFinished(() => void vi.unstubAllEnvs());
  const moments = fc.sample(fc.noBias(fc.integer({ min: -2_140_000_000, max: 4_130_000_000 })), {
    seed: 1,
    numRuns: 200,
  });
  const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  const stdin = moments.map((moment) => `@${moment}\n`).join('');
  expect(await output('date -f - "+%F %T"', { timeZone, stdin })).toBe(
    moments.map((moment) => `${format.format(moment * 1000)}\n`).join(''),
  );
});
