/** Runs the host's tools. A failure becomes an error that quotes the end of what the tool said. */
import { spawn } from 'node:child_process';
import { appendFileSync } from 'node:fs';

const QUOTED_LINES = 25;

export interface CommandOptions {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** A file that receives all the output. */
  readonly log?: string;
  /** What an error calls the command. */
  readonly label?: string;
}

/** Returns the command's standard output. */
export function run(command: string, args: readonly string[], options: CommandOptions = {}): Promise<Buffer> {
  const { cwd, env, log, label = command } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
    const output: Buffer[] = [];
    const everything: Buffer[] = [];
    const record = (chunk: Buffer): void => {
      everything.push(chunk);
      if (log) appendFileSync(log, chunk);
    };
    child.stdout.on('data', (chunk: Buffer) => output.push(chunk)).on('data', record);
    child.stderr.on('data', record);
    child.on('error', (error: NodeJS.ErrnoException) => {
      reject(error.code === 'ENOENT' ? new Error(`${command} is not installed`) : error);
    });
    child.on('close', (status, signal) => {
      if (status === 0) return resolve(Buffer.concat(output));
      const end = Buffer.concat(everything).toString().trimEnd().split('\n').slice(-QUOTED_LINES).join('\n');
      reject(new Error(`${label} failed (${signal ?? `status ${status}`}):\n${end}${log ? `\nFull log: ${log}` : ''}`));
    });
  });
}

/** An error's message, with the cause that `fetch` keeps apart. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? `${error.message} (${error.cause.message})` : error.message;
}
