/** `shellkeep sh`: bash on the machine, without the game. */
import { Command } from 'commander';
import { bootMachine } from '../../system/machine.ts';
import { loginEnvironment, PLAYER } from '../../system/user.ts';
import { nodeAddonHost } from '../addons/host.ts';
import { loadPrograms } from '../programs.ts';
import { connect, forwardSignals } from '../streams.ts';

export const sh = new Command('sh')
  .description('run plain bash, in an empty home')
  .option('-c, --command <command>', 'run a command, and exit with its status')
  .argument('[argument...]', "with -c, the command's $0, $1 and so on")
  .action(async (args: string[], { command }: { command?: string }) => {
    const kernel = bootMachine(loadPrograms(), { addons: nodeAddonHost() });
    const { stdio, drained, close } = connect(kernel);
    const argv = ['bash', ...(command === undefined ? [] : ['-c', command]), ...args];
    const shell = kernel.spawn({ argv, env: loginEnvironment(), cwd: PLAYER.home, user: PLAYER, stdio });
    forwardSignals((signal) => kernel.kill(-shell.pid, signal));
    process.exitCode = await shell.exited;
    // As after any shell, a reader of the output waits for the jobs that still write to it.
    forwardSignals(() => kernel.shutdown());
    await drained;
    kernel.shutdown();
    close();
  });
