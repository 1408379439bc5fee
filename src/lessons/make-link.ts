/** From a teacher's choices to a link. The page and `shellkeep link` both come here, and so make the same one. */
import { digest } from '../base/digest.ts';
import { type Link, LINK_LIMITS, type ListSettings } from './settings.ts';

export interface SharedPack {
  readonly name: string;
  readonly archive: Uint8Array;
  readonly sharing: 'link' | 'url' | 'file';
  readonly url?: string;
}

export function fitsInLink(archive: Uint8Array): boolean {
  return archive.length <= LINK_LIMITS.inlinePackBytes;
}

const digests = new WeakMap<Uint8Array, string>();

/** The builder makes its link again at each keystroke, and an archive can be large. */
function digestOnce(archive: Uint8Array): string {
  const sum = digests.get(archive) ?? digest(archive);
  digests.set(archive, sum);
  return sum;
}

/** What is as usual is left out, which keeps the link short. */
export function makeLink(chosen: Omit<ListSettings, 'pack'>, shared?: SharedPack): Link {
  const { id, edition, title, missions, language, passport, password, freeSkipping, timeFactor } = chosen;
  const ifOff = (rule: boolean | undefined): false | undefined => (rule === false ? false : undefined);
  const settings: ListSettings = {
    id,
    edition,
    title: title?.trim() || undefined,
    missions: missions?.length ? missions : undefined,
    campaign: missions?.length || shared ? undefined : chosen.campaign,
    language: language || undefined,
    passport: passport || undefined,
    password,
    freeSkipping: freeSkipping || undefined,
    hints: ifOff(chosen.hints),
    coach: ifOff(chosen.coach),
    undo: ifOff(chosen.undo),
    xray: ifOff(chosen.xray),
    timeFactor: timeFactor === 1 ? undefined : timeFactor,
  };
  if (!shared) return { settings };
  const { name, archive, sharing, url } = shared;
  const pack = {
    name: name.slice(0, LINK_LIMITS.titleLength),
    sha256: digestOnce(archive),
    url: sharing === 'url' ? url : undefined,
  };
  return { settings: { ...settings, pack }, archive: sharing === 'link' ? archive : undefined };
}
