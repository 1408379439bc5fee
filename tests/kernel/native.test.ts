import { expect, test } from 'vitest';
import type { NativeProgram } from '../../src/kernel/native/program.ts';
import { decode } from '../../src/base/text.ts';
import { openShell } from '../support/screen.ts';
import { output } from '../support/shell.ts';

const withProgram = (program: NativeProgram, script: string) =>
  output(script, { setUp: (kernel) => kernel.install('/usr/bin/tool', program) });

test('a TypeScript program has arguments, an environment, pipes and a status', async () => {
  const program: NativeProgram = function* (context) {
    yield* context.print(`${context.argv[1]} ${context.env.WHO} ${yield* context.readLine(0)}\n`);
    return 3;
  };
  expect(await withProgram(program, 'seq 2 | { WHO=me tool hi; echo $?; cat; }')).toBe('hi me 1\n3\n2\n');
});

test('one that never stops writing is ended by SIGPIPE or any signal, and cleans up', async () => {
  let cleanups = 0;
  const program: NativeProgram = function* (context) {
    try {
      for (;;) yield* context.print('y\n');
    } finally {
      cleanups++;
    }
  };
  const script =
    'tool | head -n 1; echo ${PIPESTATUS[0]}; { tool > /dev/null & } ; until grep -q tool /proc/$!/comm; do :; done; kill $!; wait $!; echo $?';
  expect(await withProgram(program, script)).toBe('y\n141\n143\n');
  expect(cleanups).toBe(2);
});

test('it runs children and waits for promises', async () => {
  const program: NativeProgram = function* (context) {
    const input = yield* context.await(Promise.resolve('x'.repeat(200_000)));
    const counted = yield* context.run(['wc', '-c'], { input, capture: true });
    const missing = yield* context.run(['missing']);
    return yield* context.exec('/bin/echo', ['echo', decode(counted.output).trim(), String(missing.status)]);
  };
  expect(await withProgram(program, 'tool')).toBe('missing: No such file or directory\n200000 127\n');
});

test('it learns the status of a child even when it was started with SIGCHLD ignored', async () => {
  const program: NativeProgram = function* (context) {
    return (yield* context.run(['sh', '-c', 'exit 3'])).status;
  };
  expect(await withProgram(program, "trap '' CHLD; tool; echo $?")).toBe('3\n');
});

test('a failed call is reported, and a bug ends only that process', async () => {
  const program: NativeProgram = function* (context) {
    yield* context.readFile(context.argv[1]!);
    throw new TypeError('a bug');
  };
  expect(await withProgram(program, 'tool /etc/shadow; echo $?; tool /etc/passwd; echo $?')).toMatch(
    /^tool: \/etc\/shadow: Permission denied\n1\ntool: a bug\n.*Aborted.*\n134\n$/,
  );
});

test('the echo that it turned off comes back after Ctrl-C', async () => {
  const screen = await openShell();
  screen.kernel.install('/usr/bin/tool', function* (context) {
    yield* context.readLine(0, { echo: false, prompt: 'Password:' });
    return 0;
  });
  screen.type('sh -c "trap : INT; tool; stty -a | grep -o \' -*echo \'"\r');
  await screen.waitFor('Password:');
  screen.type('hidden\x03');
  expect(await screen.waitFor(/Password: -?echo/)).toMatch(/Password: echo/);
});
