/** Finds out what a piece of work changes in the shell that runs it. */
import type { Call, Flow } from './call.ts';

/** These change by themselves, or are the engine's. */
const VOLATILE =
  /^(?:_|__gsh_\w*|BASH\w*|S?RANDOM|LINENO|SECONDS|EPOCH\w+|FUNCNAME|PIPESTATUS|HISTCMD|OLDPWD|DIRSTACK|MISSION_NB|PROMPT_COMMAND|COLUMNS|LINES|REPLY|OPTIND|OPTARG)$/;
const LINE =
  /^(?:alias (?:-- )?(?<alias>[^=]+)=|declare -f\w* (?<function>.+)|declare -\S+ (?<variable>\w+)|set [-+]o (?<option>.+))/;

/** From names such as `alias ll` or `variable PS1` to their definitions. */
function* readEnvironment(call: Call): Flow<Map<string, string>> {
  const { output } = yield* call.capture((redirection) => call.shell(`__gsh_environment ${redirection}`));
  const environment = new Map<string, string>();
  for (const line of output.split('\n')) {
    const [kind, name] = Object.entries(LINE.exec(line)?.groups ?? {}).find(([, value]) => value) ?? [];
    if (name && !VOLATILE.test(name)) environment.set(`${kind} ${name}`, line);
  }
  return environment;
}

/** Each change is a name after `+` (new), `-` (gone) or `~` (changed). */
export function* watchEnvironment<Result>(call: Call, work: Flow<Result>): Flow<{ result: Result; changes: string[] }> {
  const before = yield* readEnvironment(call);
  const result = yield* work;
  const after = yield* readEnvironment(call);
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => before.get(name) !== after.get(name))
    .sort()
    .map((name) => `${!before.has(name) ? '+' : !after.has(name) ? '-' : '~'} ${name}`);
  return { result, changes };
}
