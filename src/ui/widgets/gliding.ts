import { type RefObject, useLayoutEffect, useRef } from 'react';
import { useAppearance } from '../preferences/appearance.ts';

const GLIDE = { duration: 600, easing: 'ease-in-out' };

/**
 * Within the element that gets this ref, whatever has a `data-glide` travels from where that value last was. With a
 * `data-glide-from`, a newcomer starts from that one.
 */
export function useGliding<Holder extends HTMLElement>(): RefObject<Holder | null> {
  const holder = useRef<Holder>(null);
  const places = useRef(new Map<string | undefined, [x: number, y: number]>());
  useLayoutEffect(() => {
    const before = places.current;
    places.current = new Map();
    // While it is hidden, nothing has a place.
    if (!holder.current?.offsetParent) return;
    for (const element of holder.current.querySelectorAll<HTMLElement>('[data-glide]')) {
      const { glide, glideFrom } = element.dataset;
      const [x, y] = [element.offsetLeft, element.offsetTop];
      const [oldX, oldY] = before.get(glide) ?? before.get(glideFrom) ?? [x, y];
      places.current.set(glide, [x, y]);
      if ((oldX !== x || oldY !== y) && useAppearance.getState().motion === 'full')
        element.animate({ translate: [`${oldX - x}px ${oldY - y}px`, '0 0'] }, GLIDE);
    }
  });
  return holder;
}
