import { slipKinds } from '../../game/coach/kinds.ts';
import { useTexts } from '../language/texts.ts';

/** A kind from another release goes by its name. */
export function useSlipTitle(): (kind: string) => string {
  const titles = new Map<string, string>(Object.entries(useTexts(slipKinds)));
  return (kind) => titles.get(kind) ?? kind;
}
