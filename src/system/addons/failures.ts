/** Why an add-on did not run, in words for the player. */

/** The SDK's errors wrap their cause in these, and end with a stack trace. */
const WRAPPING = /^(command execution failed: |RuntimeError: (js: )?|unable to load package `.*?`+: )+/;

export function explainFailure(message: string): string {
  const [line = ''] = message.split('\n');
  const cause = line.replace(WRAPPING, '');
  if (cause === 'unreachable') return 'it aborted (unreachable instruction)';
  return cause.replace(/^container error: (.*)/, 'broken package ($1)');
}
