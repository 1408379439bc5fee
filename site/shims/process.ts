/** memfs asks for Node's `process`, and fills in whatever it lacks. */
export const env = {};
export const cwd = (): string => '/';
export const emitWarning = console.warn;
