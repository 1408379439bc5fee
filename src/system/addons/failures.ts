/** Why an add-on did not run, in words for the player. */
import { say } from '../../base/words.ts';

/** The SDK's errors wrap their cause in these, and end with a stack trace. */
const WRAPPING = /^(command execution failed: |RuntimeError: (js: )?|unable to load package `.*?`+: )+/;

export function explainFailure(message: string): string {
  const [line = ''] = message.split('\n');
  const cause = line.replace(WRAPPING, '');
  if (cause === 'unreachable') return say('it aborted (unreachable instruction)');
  return cause.replace(/^container error: (.*)/, (_, reason: string) => say('broken package ({reason})', { reason }));
}
