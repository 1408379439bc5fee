/** What a mission's script can run without bringing it along. */
import type { Kernel } from '../../kernel/kernel.ts';
import { loginEnvironment } from '../../system/user.ts';
import { PUBLIC_HELPERS } from './index.ts';
import { SOURCED_HELPERS } from './sourced.ts';

const FUNCTIONS = ['mission_source', 'eval_gettext', 'add_cmd'];

/** The kernel needs no game on it. */
export function availableCommands(kernel: Kernel): Set<string> {
  const files = kernel.files();
  const installed = (loginEnvironment().PATH ?? '').split(':').flatMap((directory) => files.list(directory));
  return new Set([...installed, ...FUNCTIONS, ...Object.keys({ ...PUBLIC_HELPERS, ...SOURCED_HELPERS })]);
}
