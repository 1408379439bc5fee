/** Returns a function that runs `task` as soon as the host has handled its own events, such as a key press. */
export function afterHostTurn(task: () => void): () => void {
  const { setImmediate } = globalThis as { setImmediate?: (task: () => void) => unknown };
  if (setImmediate) return () => void setImmediate(task);
  // Browsers delay nested timeouts by 4 ms, and more in a hidden tab. Messages are never delayed.
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', task);
  port1.start();
  return () => port2.postMessage(null);
}
