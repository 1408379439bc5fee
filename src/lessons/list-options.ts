import type { GameOptions } from '../game/state/options.ts';
import { isLesson, lessonId } from './identity.ts';
import type { ListSettings } from './settings.ts';

/** How a game is set up by a teacher's link. */
export function optionsOfList(list: ListSettings): GameOptions {
  const { missions, passport, title, edition, password, freeSkipping, hints, coach, undo, xray, timeFactor } = list;
  return {
    entries: missions,
    campaign: isLesson(list) ? (list.campaign ?? 1) : undefined,
    mode: passport ? 'passport' : 'anonymous',
    lesson: isLesson(list) ? { id: lessonId(list), edition } : undefined,
    title,
    password,
    freeSkipping,
    hints,
    coach,
    undo,
    xray,
    timeFactor,
  };
}
