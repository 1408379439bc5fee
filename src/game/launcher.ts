/** A mission's program is started through a small script, which tells it where its data and catalogues are. */
import { quote } from './shell/quote.ts';

export const EXECUTABLE = 0o755;

export function launcher(program: string, missionDirectory: string, domain: string): string {
  return `#!/bin/sh
export MISSION_DIR=${quote(missionDirectory)} TEXTDOMAIN=${quote(domain)}
exec ${quote(program)} "$@"
`;
}
