/** Between files, missions and text domains: `missionname`, `textdomainname`, `missiondir`, and `mission_source`'s part. */
import type { ProgramContext } from '../../kernel/native/context.ts';
import { baseName, locate, parentPath } from '../../packs/pack.ts';
import { domainOf } from '../../packs/translations.ts';
import type { Engine } from '../state/engine.ts';
import { ENGINE_DOMAIN } from '../state/environment.ts';
import { missionPath, pathInPack, Place } from '../state/layout.ts';
import { assignments } from '../text/quote.ts';
import { absolute, answer, type Helper } from './helper.ts';

const SIGNS_OF_A_MISSION = ['check.sh', 'static.sh', 'init.sh', 'gshrc'];
/** Scripts get these even if the player has emptied PATH. */
const SCRIPT_PATH = [Place.SCRIPTS, '/usr/bin', Place.BIN, Place.SBIN];

function missionOf(engine: Engine, { files }: ProgramContext, path: string): string | undefined {
  for (let id = pathInPack(files.realpath(path) ?? ''); id; id = parentPath(id)) {
    const mission = id;
    if (SIGNS_OF_A_MISSION.some((name) => engine.has(mission, name)) || locate(engine.pack, `${id}/i18n`)) return id;
  }
  return undefined;
}

export const missionname: Helper = (program, [path = '.'], engine) => answer(program, missionOf(engine, program, path));

export const textdomainname: Helper = (program, [path = '.'], engine) => {
  const mission = missionOf(engine, program, path);
  return answer(program, mission && domainOf(mission));
};

export const missiondir: Helper = (program, args, engine) => {
  const id = engine.missions[Number(args.at(-1)) - 1]?.id;
  return answer(program, id && (args[0] === '-r' ? id : missionPath(id)));
};

/** Prints the assignments that `mission_source` makes before it sources a file. */
export const scriptContext: Helper = function* (program, [file = '', path = ''], engine) {
  const physical = program.files.realpath(file);
  if (!physical || program.files.stat(physical)?.type === 'directory') {
    yield* program.printError(`mission_source: ${file}: no such file\n`);
    return yield* answer(program, 'return 1');
  }
  const directory = parentPath(physical);
  const mission = missionOf(engine, program, directory);
  const logical = absolute(program, file);
  const added = SCRIPT_PATH.filter((place) => !path.split(':').includes(place))
    .map((place) => `:${place}`)
    .join('');
  const variables = {
    MISSION_DIR: directory,
    MISSION_NAME: pathInPack(logical) ?? logical,
    TEXTDOMAIN: mission ? domainOf(mission) : ENGINE_DOMAIN,
    ...(added && { PATH: path + added }),
    __gsh_added: added,
    __gsh_file: logical,
    __gsh_function: `_mission_${baseName(file).replace(/\.sh$/, '')}`,
  };
  return yield* answer(program, assignments(variables));
};
