import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { fetchPatiently } from './patient-fetch.ts';

const BRIEF = { pause: 0, silence: 30 };
const PATIENT = { pause: 0, silence: 200_000 };

/** `isRetry` is told by the header with which a later attempt goes past the browser's cache. */
async function serve(answer) {
  const server = createServer((request, response) => answer(response, request.headers.pragma === 'no-cache'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

const read = async (body) => ((await new Response(body).text()) === 'whole' ? 'accepted' : undefined);

const FAULTS = [
  ['never answers', 'stalled', BRIEF, () => {}],
  ['stops half way', 'stalled', BRIEF, (response) => response.write('who')],
  ['hangs up half way', 'unreachable', PATIENT, (response) => response.write('who', () => response.destroy())],
  ['is overloaded', 'unreachable', PATIENT, (response) => response.writeHead(503).end()],
  ['sends a login page', 'wrong', PATIENT, (response) => response.end('<h1>Log in</h1>')],
];

test.each(FAULTS)('a server that %s is tried again, and then given up as %s', async (_, fault, attempt, fail) => {
  const recovering = await serve((response, isRetry) => (isRetry ? response.end('whole') : fail(response)));
  expect(await fetchPatiently(recovering, read, {}, [attempt, PATIENT])).toBe('accepted');
  await expect(fetchPatiently(await serve(fail), read, {}, [attempt, attempt])).rejects.toMatchObject({ fault });
});

test('a refusal is not tried again', async () => {
  const url = await serve((response, isRetry) => response.writeHead(isRetry ? 200 : 404).end('whole'));
  await expect(fetchPatiently(url, read)).rejects.toMatchObject({ fault: 'refused', message: 'HTTP status 404' });
});
