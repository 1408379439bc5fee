import type { Engine, Mission } from './engine.ts';

/**
 * GameShell's template for a mission leaves a message behind, which speaks to the author about `treasure.sh`, and
 * mostly that script too, under a name that disables it. GameShell shows no message without the script.
 */
export function writtenMessage(engine: Engine, mission: Mission): string {
  const message = engine.text(mission, 'treasure-msg') ?? '';
  const isLeftOver = engine.has(mission.id, '_treasure.sh') || message.includes('treasure.sh');
  return isLeftOver && !engine.has(mission.id, 'treasure.sh') ? '' : message;
}
