import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileForHost, hostIsLinux, runOnHost } from '../support/host.ts';
import { probeSource, withProbe } from '../support/probe.ts';

describe.runIf(hostIsLinux)('as on Linux', () => {
  test.each(['signals', 'descriptors', 'strings', 'locks'])('%s', async (name) => {
    const reference = runOnHost([compileForHost(probeSource(name))]);
    expect(reference.status).toBe(0);
    expect(await withProbe(name)).toEqual(reference);
  });

  test('options are parsed, and their errors worded', async () => {
    const word = fc.constantFrom(
      ...'-a -b -c -ab -bx -cx -z -az - -- x y --all --al --all=1 --block --block=2 --b --col --col=3 --nope'.split(
        ' ',
      ),
    );
    const letters = fc.constantFrom('ab:c::', '+ab:c::', '-ab:c::', ':ab:c::');
    const calls = fc.sample(fc.tuple(letters, fc.array(word, { maxLength: 6 })), { seed: 1, numRuns: 300 });
    const script = (program: string) =>
      calls
        .map(([set, words]) => `echo ${set} ${words.join(' ')} >&2; LETTERS=${set} ${program} ${words.join(' ')}`)
        .join('\n');
    const reference = runOnHost(['bash', '-c', script(compileForHost(probeSource('options')))]);
    expect(reference.stderr).toContain("unrecognized option '--nope'");
    expect(await withProbe('options', script('options'))).toEqual(reference);
  });
});

test('the heap keeps what is put in it, and reuses what is freed', async () => {
  expect((await withProbe('heap')).stdout).toBe('sound; too much is refused\n');
});

test.each([
  ['address', 'SEGV'],
  ['call', 'SEGV'],
  ['division', 'FPE'],
  ['recursion', 'SEGV'],
  ['abort', 'ABRT'],
])('a program that fails by %s dies alone, by SIG%s', async (fault, signal) => {
  const { stdout } = await withProbe('faults', `for i in 1 2; do faults ${fault}; kill -l $?; done`);
  expect(stdout).toBe(`${signal}\n${signal}\n`);
});

test('a loop that makes no call at all can be ended', async () => {
  expect((await withProbe('faults', 'timeout 0.05 faults loop; echo $?')).stdout).toBe('124\n');
});
