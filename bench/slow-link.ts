/** A school's network: all connections to a site share so many bits a second, and take turns. */
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

const TICK_MILLISECONDS = 5;
const PACKET_BYTES = 1400;

export async function slowLink(url: string, bitsPerSecond: number) {
  const waiting = new Map<Socket, Buffer>();
  let [allowance, before] = [0, performance.now()];
  const timer = setInterval(() => {
    const now = performance.now();
    allowance = waiting.size ? allowance + ((now - before) * bitsPerSecond) / 8000 : 0;
    before = now;
    for (const [client, bytes] of waiting) {
      if (allowance <= 0) break;
      waiting.delete(client);
      if (client.destroyed) continue;
      client.write(bytes.subarray(0, PACKET_BYTES));
      allowance -= Math.min(bytes.length, PACKET_BYTES);
      if (bytes.length > PACKET_BYTES) waiting.set(client, bytes.subarray(PACKET_BYTES));
    }
  }, TICK_MILLISECONDS);
  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect(Number(new URL(url).port), '127.0.0.1');
    client.on('error', () => {}).on('close', () => server.destroy());
    client.pipe(server).on('error', () => {});
    server.on('data', (bytes) => waiting.set(client, Buffer.concat([waiting.get(client) ?? Buffer.alloc(0), bytes])));
  });
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  return { url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/`, stop: () => clearInterval(timer) };
}
