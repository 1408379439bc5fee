import { say } from '../../base/words.ts';
import type { ChildThread } from '../../system/addons/threads/sdk.ts';

export function asThread(
  worker: Worker,
  onMessage: (message: unknown) => void,
  onError: (message: string) => void,
): ChildThread {
  worker.addEventListener('message', ({ data }) => onMessage(data));
  worker.addEventListener('error', (event) => {
    // Left alone, it would go on to the page as a failure of the whole game.
    event.preventDefault();
    // A script that fails to load gives an event without a message.
    onError(event.message || say('the Wasmer SDK could not be downloaded'));
  });
  return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
}
