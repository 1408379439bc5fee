/** `npm run sources -- OUT`: gathers the programs' sources, for whoever passes the binaries on. It needs no compiler. */
import { script } from './setup/commands.js';
import { ensureNodeModules } from './setup/node-modules.js';
import { runFromSource } from './setup/from-source.js';

await script(ensureNodeModules);
await runFromSource('wasm/build/gather-sources.ts');
