import { test } from 'vitest';
import { openShell } from '../support/screen.ts';

test('edits and saves a file', async () => {
  const screen = await openShell();
  screen.type('nano note.sh; cat note.sh\r');
  await screen.waitFor('GNU nano 7.2');
  screen.type('echo été 日本\x0f');
  await screen.waitFor('File Name to Write: note.sh');
  screen.type('\r');
  await screen.waitFor('Wrote 1 line');
  screen.type('\x18');
  await screen.waitFor(/cat note.sh\necho été 日本\n\$$/);
});
