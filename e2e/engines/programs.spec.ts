/** Each engine has its own compiler, its own stack and its own limits on memory. */
import { createServer } from 'node:http';
import { loadPrograms } from '../../src/cli/programs.ts';
import { listen } from '../support/own-site.ts';
import { expect, test } from './test.ts';

const source = loadPrograms();
const programs = source.catalogue.packages.flatMap(({ files }) => files).filter((file) => file.kind === 'program');

test('every program compiles', async ({ web }) => {
  const site = await listen(
    createServer(async ({ url }, response) => {
      const program = programs.find(({ paths }) => paths[0] === url);
      response.setHeader('Content-Type', 'text/html').end(program && (await source.load(program.asset)));
    }),
  );
  await web.open(site.url);
  const refusals = await web.evaluate(
    async (paths) => {
      const found = [];
      for (const path of paths)
        await WebAssembly.compile(await (await fetch(path)).arrayBuffer()).catch((error) =>
          found.push(`${path}: ${error}`),
        );
      return found;
    },
    programs.map(({ paths }) => paths[0]),
  );
  site.stop();
  expect(programs).not.toEqual([]);
  expect(refusals).toEqual([]);
});

test('every program runs, and the kernel holds at its limits', async ({ player, web }) => {
  await player.open('sampler');

  await test.step('every program', async () => {
    const names = programs.map(({ paths }) => paths[0].replace('/usr/bin/', '')).join(' ');
    await player.run(
      `clear; for c in ${names}; do env "$c" --version </dev/null &>/dev/null; (($? < 126)) && ((++n)) || echo "$c failed"; done; echo "$n ran"`,
    );
    await player.sees(new RegExp(`^${programs.length} ran$`, 'm'));
  });

  await test.step('git, and the tools that work together', async () => {
    await player.run(
      'mkdir r; cd r; git init -q; seq 999 >f; git add f; git commit -qm one; git gc -q; git clone -q . ../c',
    );
    await player.run('for z in xz bz2; do tar caf t.tar.$z f; tar xf t.tar.$z; done; zip -qm z f; unzip -q z');
    await player.run(`sed s/^999/end/ f | diff -u f - | patch -s f; printf 'a:\\n\\t@tail -1 f' >m; cd ../c`);
    await player.run(
      `git fsck && flock f make -sC ../r -fm | grep -oP '^\\w+' | xargs echo 'git $USER' | envsubst; cd ..`,
    );
    await player.sees(/^git player end$/m);
  });

  await test.step('deep and endless recursion', async () => {
    await player.run('f() { if (($1 < 1000)); then f $(($1 + 1)); else echo "depth $(echo $1)"; fi; }; f 1');
    await player.sees('depth 1000');
    await player.run('(g() { g; }; g); echo "status $?"');
    await player.sees('status 139');
  });

  await test.step('many processes, and a large one', async () => {
    await player.run('for i in {1..200}; do sleep 1000 & done 2>/dev/null');
    await player.run('until [ $(pgrep -cx sleep) = 200 ]; do :; done; disown -a; echo $(pkill -c sleep) ended');
    await player.sees('200 ended');
    await player.run('dd if=/dev/zero bs=100M count=1 status=none | wc -c');
    await player.sees('104857600');
  });

  await test.step('Ctrl-C in a loop that makes no system call', async () => {
    await player.start('echo spinning; while :; do :; done');
    await player.sees(/^spinning$/m);
    await player.untilPrompt(() => web.press('Control+c'));
  });
});
