/** `gsh index`: lists the missions, and what became of each. */
import { joinLines } from '../text/display.ts';
import { type Command, page } from './command.ts';

const COLOURS = { new: undefined, started: 'cyan', passed: 'green', skipped: 'yellow', cancelled: 'red' } as const;

export const index: Command = function* (call) {
  const { engine } = call;
  const { missions, current } = engine;
  const lines = missions.flatMap((mission, position) => {
    const { number, title, chapter } = mission;
    const { status, reason } = engine.record(mission);
    const remark =
      status === 'new' ? '' : ` (${engine.say(`status_${status}`)}${reason ? `: ${reason.replace(/\s+/g, ' ')}` : ''})`;
    const line = `${mission === current ? '->' : '  '} ${String(number).padStart(3)}  ${title}${remark}`;
    const opensChapter = chapter.title && chapter.id !== missions[position - 1]?.chapter.id;
    return [...(opensChapter ? [chapter.title] : []), call.paint(COLOURS[status], line)];
  });
  yield* page(call, joinLines(lines));
  return 0;
};
