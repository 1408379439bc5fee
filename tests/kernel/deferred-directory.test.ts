import { expect, test, vi } from 'vitest';
import { WorldRecorder } from '../../src/saves/world-recorder.ts';
import { boot, run } from '../support/shell.ts';

test.each([
  ['stat -c %h /late', '3\n'],
  ['cat /late/room/note', 'here\n'],
  ['cd /late; echo *', 'room\n'],
  ['find /late', '/late\n/late/room\n/late/room/note\n'],
])('a deferred directory is filled once, by `%s` and not by a save', async (script, stdout) => {
  const kernel = boot();
  const files = kernel.files();
  const fill = vi.fn(() => {
    files.mkdir('/late/room');
    files.writeFile('/late/room/note', 'here\n');
  });
  files.deferDirectory('/late', fill);
  new WorldRecorder(kernel.root).whole();
  expect(fill).not.toHaveBeenCalled();
  expect(await run(kernel, ['bash', '-c', script])).toMatchObject({ stdout, status: 0 });
  expect(fill).toHaveBeenCalledOnce();
});
