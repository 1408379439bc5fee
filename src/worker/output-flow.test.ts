import { expect, test, vi } from 'vitest';
import { OutputFlow, PAUSE_ABOVE } from './output-flow.ts';

function createFlow() {
  const ends = { send: vi.fn(), pause: vi.fn(), resume: vi.fn() };
  return { flow: new OutputFlow(ends), ...ends };
}

test('the writes of one turn travel as one message, as they were when written', async () => {
  const { flow, send } = createFlow();
  const memory = Uint8Array.of(1, 2);
  flow.write(memory);
  flow.write(memory.fill(3));
  await vi.waitFor(() => expect(send.mock.calls).toEqual([[Uint8Array.of(1, 2, 3, 3)]]));
});

test('programs are held back until the page has caught up', () => {
  const { flow, pause, resume } = createFlow();
  flow.write(new Uint8Array(PAUSE_ABOVE));
  expect(pause).not.toHaveBeenCalled();
  flow.write(new Uint8Array(2));
  expect(pause).toHaveBeenCalledOnce();
  flow.drawn(2);
  expect(resume).not.toHaveBeenCalled();
  flow.drawn(PAUSE_ABOVE);
  expect(resume).toHaveBeenCalledOnce();
});
