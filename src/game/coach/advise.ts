/** Finds the one thing to say about a line, if there is any. A wrong word is worse than none. */
import { say } from '../../base/words.ts';
import { type Advice, code } from './advice.ts';
import type { SlipKind } from './kinds.ts';
import { ON_COMPLAINTS, ON_LOSSES, ON_SILENCE } from './rules/index.ts';
import { sceneOf, type Setting, troubleOf } from './scene.ts';

/** A longer line was pasted, and not typed. */
const LONGEST_LINE = 2000;

export interface Verdict extends Advice {
  readonly kind: SlipKind;
}

function first<Subject>(
  rules: Partial<Record<SlipKind, (subject: Subject) => Advice | undefined>>,
  subject: Subject,
): Verdict | undefined {
  for (const [kind, rule] of Object.entries(rules)) {
    const advice = rule(subject);
    if (advice) return { kind: kind as SlipKind, ...advice };
  }
  return undefined;
}

function onComplaints(setting: Setting): Verdict | undefined {
  for (const complaint of setting.line.complaints) {
    const trouble = troubleOf(setting, complaint);
    const verdict = first(ON_COMPLAINTS, trouble);
    if (!verdict) continue;
    if (!trouble.script) return verdict;
    const where = say('In {file}, line {number}.', { file: code(trouble.script.path), number: trouble.script.line });
    return { ...verdict, full: `${where} ${verdict.full}`, brief: `${where} ${verdict.brief}` };
  }
  return undefined;
}

export function advise(setting: Setting): Verdict | undefined {
  if (!setting.line.text || setting.line.text.length > LONGEST_LINE) return undefined;
  const scene = sceneOf(setting);
  return first(ON_LOSSES, scene) ?? onComplaints(setting) ?? first(ON_SILENCE, scene);
}
