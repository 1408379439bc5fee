/** Asks for the admin password. */
import type { ProgramContext } from '../../kernel/native/context.ts';
import type { Task } from '../../kernel/native/program.ts';
import { STDIN } from '../../kernel/process/descriptors.ts';
import type { Engine } from './engine.ts';
import { ConfigFile } from './layout.ts';
import { passwordMatches } from './password.ts';

const ATTEMPTS = 3;

export function* isAdmin(engine: Engine, program: ProgramContext): Task<boolean> {
  if (engine.mode === 'debug') return true;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const password = yield* program.readLine(STDIN, { echo: false, prompt: `${engine.say('passwordPrompt')} ` });
    yield* program.printError('\n');
    if (!password) break;
    const [salt = '', hash = ''] = [ConfigFile.ADMIN_SALT, ConfigFile.ADMIN_HASH].map((path) =>
      engine.world.read(path)?.replace(/\n+$/, ''),
    );
    if (yield* program.await(passwordMatches(password, { salt, hash }))) return true;
    yield* program.printError(`${engine.say('wrongPassword')}\n`);
  }
  return false;
}
