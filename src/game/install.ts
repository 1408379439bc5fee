/** Puts on a machine the parts of a game that belong to root: the pack, the helpers, the glue and the manual. */
import type { Files } from '../kernel/fs/files.ts';
import type { NativeProgram } from '../kernel/native/program.ts';
import { registryCommands } from '../packs/addons.ts';
import type { PackDirectory } from '../packs/pack.ts';
import { registryFile } from '../system/addons/formats.ts';
import { installManualPage } from '../system/manual.ts';
import type { Engine } from './state/engine.ts';
import { HELPERS } from './helpers/index.ts';
import { SOURCED_HELPERS } from './helpers/sourced.ts';
import { EXECUTABLE } from './state/launcher.ts';
import { Place } from './state/layout.ts';
import { BATCH, GLUE, Lib, SYSTEM_BASHRC } from './shell/glue.ts';
import { reflow } from './text/reflow.ts';

const MANUAL_WIDTH = 70;

function installDirectory(files: Files, { entries }: PackDirectory, place: string): void {
  files.deferDirectory(place, () => {
    for (const [name, node] of entries) {
      const path = `${place}/${name}`;
      if (node.type === 'directory') installDirectory(files, node, path);
      else if (node.type === 'symlink') files.symlink(node.target, path);
      else if (!node.awaited) files.writeFile(path, node.content, node.mode);
      else {
        const { size, fetch } = node.awaited;
        files.deferFile(path, { size, load: () => fetch().then(() => node.content) }, node.mode);
      }
    }
  });
}

export function installGame(engine: Engine, orchestrator: NativeProgram): void {
  const { kernel } = engine;
  const files = kernel.files();
  for (const path of [Place.LIB, Place.SCRIPTS, Place.LOCALE, Place.RESERVE]) files.mkdir(path);
  installDirectory(files, engine.pack, Place.MISSIONS);

  for (const [command, specifier] of registryCommands(engine.pack, engine.listed)) {
    files.writeFile(`/usr/local/bin/${command}`, registryFile(specifier), EXECUTABLE);
  }

  kernel.install(Lib.ORCHESTRATOR, orchestrator);
  for (const [path, helper] of Object.entries(HELPERS)) {
    kernel.install(path, (program) => helper(program, program.argv.slice(1), engine));
  }
  for (const [name, script] of Object.entries(SOURCED_HELPERS)) files.writeFile(`${Place.SCRIPTS}/${name}`, script);
  files.writeFile(Place.FACTS, '', 0o666);
  files.writeFile(Lib.GLUE, GLUE);
  files.writeFile(Lib.BATCH, BATCH);
  files.appendFile('/etc/bash.bashrc', SYSTEM_BASHRC);

  installManualPage(files, 'gsh', {
    summary: engine.say('manualSummary'),
    sections: {
      SYNOPSIS: 'gsh COMMAND [--abort] [ARGUMENT...]',
      COMMANDS: reflow(`${engine.say('help')}\n${engine.say('helpRest')}`, MANUAL_WIDTH).join('\n'),
      'EXIT STATUS': engine.say('manualStatus'),
    },
  });
}
