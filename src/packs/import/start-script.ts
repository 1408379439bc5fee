/** A GameShell archive has its teacher's settings written into its `start.sh`. Here they belong to a link. */
import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { encode } from '../../base/text.ts';
import { say } from '../../base/words.ts';
import type { Problem } from '../problem.ts';

const USUAL_PASSWORD = 'gsh';

export function* lostSettings(script: string): Generator<Problem> {
  const valueOf = (name: string): string | undefined =>
    new RegExp(`^[ \\t]*${name}=(["']?)(\\w+)\\1`, 'm').exec(script)?.[2];
  const [salt, hash] = [valueOf('ADMIN_SALT'), valueOf('ADMIN_HASH')];
  const usual = bytesToHex(sha1(encode(salt ? `${salt} ${USUAL_PASSWORD}` : USUAL_PASSWORD)));
  const note = { severity: 'warning', file: '', leads: true } as const;
  if (hash && hash !== usual) {
    const message = say("the archive's own admin password is not kept: set it again for the link (--password)");
    yield { ...note, kind: 'password', message };
  }
  if (valueOf('GSH_MODE') === 'PASSPORT') {
    const message = say(
      "the archive asks for students' names, which is not kept: set it again for the link (--passport)",
    );
    yield { ...note, kind: 'passport', message };
  }
}
