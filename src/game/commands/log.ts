/** `gsh log [-v] [N]`: shows what has happened, or its last N events. `-v` adds the missions' paths and the sums. */
import { parseLog } from '../state/log.ts';
import { joinLines } from '../text/display.ts';
import { type Command, page, REFUSED } from './command.ts';

export const log: Command = function* (call, args) {
  const [count = '0', ...rest] = args.filter((arg) => arg !== '-v');
  if (!/^\d+$/.test(count) || rest.length) {
    yield* call.warn('usage', { usage: 'gsh log [-v] [N]' });
    return REFUSED;
  }
  const lines = parseLog(call.engine.log.text)
    .slice(-Number(count))
    .map(({ number, mission = '-', action, time, sum }) => {
      // Sweden writes dates as ISO 8601 does.
      const line = `${new Date(time * 1000).toLocaleString('sv')} ${String(number).padStart(3)}  ${action}`;
      return args.includes('-v') ? `${line}  ${mission}  ${sum}` : line;
    });
  yield* page(call, joinLines(lines));
  return 0;
};
