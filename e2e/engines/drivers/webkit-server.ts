/** WebKitWebDriver, on a display and in a home of its own: WebKitGTK has no headless mode. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '../until.ts';

/** The browser's toolbar would keep its window wider than a phone. */
const GTK_STYLE = '* { min-width: 0; padding: 0; margin: 0; border-width: 0; }';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startWebKitServer() {
  const home = await mkdtemp(join(tmpdir(), 'shellkeep-webkit-'));
  const children: ChildProcess[] = [];

  async function start(command: string, args: string[], env = {}) {
    const child = spawn(command, args, {
      stdio: ['ignore', 'pipe', 'ignore'],
      env: { PATH: process.env.PATH, HOME: home, LANG: 'C.UTF-8', ...env },
    });
    await once(child, 'spawn');
    children.push(child);
    return child;
  }

  async function stop() {
    for (const child of children.toReversed()) {
      if (child.kill()) await once(child, 'exit');
      child.stdout!.destroy();
    }
    // The browser's helpers may still be writing their caches as they end.
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    await mkdir(join(home, '.config/gtk-3.0'), { recursive: true });
    await writeFile(join(home, '.config/gtk-3.0/gtk.css'), GTK_STYLE);
    // Xvfb picks a free display and prints its number, where two `xvfb-run -a` can race for the same.
    const xvfb = await start('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1400x24', '-nolisten', 'tcp']);
    const { value: display } = await xvfb.stdout!.iterator({ destroyOnReturn: false }).next();
    if (!display) throw new Error('Xvfb did not start');
    const port = await freePort();
    const driver = await start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
      DISPLAY: `:${parseInt(display)}`,
      // With no graphics card, compositing would go through a slow emulation of one.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    });
    driver.stdout!.resume();
    const url = `http://127.0.0.1:${port}`;
    await until('WebKitWebDriver', () => fetch(`${url}/status`).catch(() => undefined));
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
