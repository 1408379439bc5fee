import { quotedVariableFix } from '../mending.ts';
import type { Rule } from '../scene.ts';

/** `cd '$HOME'`. */
export const quotedVariableInName: Rule = (trouble) => {
  const { command, missing } = trouble;
  return command && missing && quotedVariableFix(trouble, command, missing);
};
