/** Which add-on programs a pack brings or declares, and which of its missions need them. */
import { sourceOf } from '../system/addons/formats.ts';
import { readPackages } from './metadata.ts';
import { baseName, locate, type Pack, readText, walk } from './pack.ts';

/** What separates the words of a script, as far as finding a command's name goes. */
const BETWEEN_WORDS = /[\s;|&()<>`"'/]+/;

function filesOf(pack: Pack, id: string): { path: string; content: Uint8Array }[] {
  const directory = locate(pack, id)?.node;
  return [...(directory?.type === 'directory' ? walk(directory, id) : [])].flatMap(([path, found]) => {
    const node = found.type === 'symlink' ? locate(pack, path)?.node : found;
    return node?.type === 'file' ? [{ path, content: node.content }] : [];
  });
}

/** From each command that these missions take from the registry, to its package. */
export function registryCommands(pack: Pack, ids: readonly string[]): Map<string, string> {
  const packages = ids.flatMap((id) => Object.entries(readPackages(pack, id)));
  return new Map(packages.flatMap(([specifier, commands]) => commands.map((command) => [command, specifier] as const)));
}

/** The names of these missions' modules, packages and commands from the registry. */
export function addonNames(pack: Pack, ids: readonly string[]): string[] {
  const brought = ids.flatMap((id) => filesOf(pack, id)).filter(({ content }) => sourceOf(content));
  return [...brought.map(({ path }) => baseName(path)), ...registryCommands(pack, ids).keys()];
}

/** Whether a mission has an add-on, or names one of the list's in a script or in its `mission.json`. */
export function needsAddons(pack: Pack, id: string, list: readonly string[]): boolean {
  if (addonNames(pack, [id]).length) return true;
  const names = new Set(addonNames(pack, list));
  return filesOf(pack, id)
    .filter(({ path }) => /(\.sh|\/mission\.json)$/.test(path))
    .some(({ path }) =>
      readText(pack, path)
        ?.split(BETWEEN_WORDS)
        .some((word) => names.has(word)),
    );
}
