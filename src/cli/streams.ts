/** Connects a program on the machine to this process's standard streams. Neither side ever outruns the other. */
import { Signal } from '../kernel/abi/signals.ts';
import { HostInput, HostOutput } from '../kernel/io/host-stream.ts';
import type { Kernel, SpawnOptions } from '../kernel/kernel.ts';

export interface Connection {
  readonly stdio: SpawnOptions['stdio'];
  /** Settles when nothing more can be written to the output. */
  readonly drained: Promise<void>;
  /** Gives the terminal back as it was. */
  close(): void;
}

interface Machine extends Pick<Kernel, 'createTerminal'> {
  overhear?(output: Uint8Array): void;
}

function connectOutput(stream: NodeJS.WriteStream, machine: Machine): HostOutput {
  const output: HostOutput = new HostOutput((bytes) => {
    machine.overhear?.(bytes);
    if (!stream.write(bytes)) output.pause();
  });
  stream.on('drain', () => output.resume()).on('error', () => output.breakOff());
  return output;
}

function connectPipes(machine: Machine): Connection {
  const { stdin, stdout, stderr } = process;
  const input = new HostInput(() => stdin.resume());
  stdin.on('data', (bytes: Buffer) => {
    if (!input.push(new Uint8Array(bytes))) stdin.pause();
  });
  stdin.on('end', () => input.end()).on('error', () => input.end());
  const output = connectOutput(stdout, machine);
  return {
    stdio: [input, output, connectOutput(stderr, machine)],
    drained: output.closed,
    close: () => stdin.destroy(),
  };
}

function connectTerminal(machine: Machine): Connection {
  const { stdin, stdout } = process;
  const size = (): { rows: number; columns: number } => ({ rows: stdout.rows || 24, columns: stdout.columns || 80 });
  const terminal = machine.createTerminal(size(), (bytes) => {
    if (!stdout.write(bytes)) terminal.pause();
  });
  const hangUp = (): void => terminal.hangUp();
  stdout
    .on('drain', () => terminal.resume())
    .on('resize', () => terminal.resize(size()))
    .on('error', hangUp);
  stdin.setRawMode(true);
  stdin
    .on('data', (keys: Buffer) => terminal.type(new Uint8Array(keys)))
    .on('end', hangUp)
    .on('error', hangUp);
  return {
    stdio: terminal,
    drained: Promise.resolve(),
    close() {
      if (stdin.readable) stdin.setRawMode(false);
      stdin.destroy();
    },
  };
}

/** The machine gets a terminal only if all three streams are one: otherwise they must stay apart. */
export function connect(machine: Machine): Connection {
  return process.stdin.isTTY && process.stdout.isTTY && process.stderr.isTTY
    ? connectTerminal(machine)
    : connectPipes(machine);
}

/** Passes on the signals that would otherwise end this process without a word to the machine. */
export function forwardSignals(send: (signal: number) => void): void {
  for (const name of ['HUP', 'INT', 'TERM'] as const) process.on(`SIG${name}`, () => send(Signal[name]));
}
