/** How long this browser keeps what the page stores. None of them says: it follows from the engine and the frame. */

export type Keeping =
  | 'kept'
  /** In a frame on another site: the same address in a tab has other storage. */
  | 'apart'
  /** The same in WebKit, which also forgets that storage. */
  | 'forgotten'
  /** Safari erases it after seven days of use without a visit. */
  | 'a week';

export interface Surroundings {
  readonly userAgent: string;
  readonly isInForeignFrame: boolean;
  /** On the Home Screen, or in the Dock. */
  readonly isInstalled: boolean;
}

export function keepingIn({ userAgent, isInForeignFrame, isInstalled }: Surroundings): Keeping {
  // Every browser of an iPad or an iPhone is WebKit. Chromium only claims to be.
  const isWebKit = userAgent.includes('AppleWebKit') && !/Chrom(e|ium)\/|Android/.test(userAgent);
  if (isInForeignFrame) return isWebKit ? 'forgotten' : 'apart';
  return isWebKit && !isInstalled ? 'a week' : 'kept';
}

function isInForeignFrame(): boolean {
  try {
    let outer: Window = window;
    while (outer !== outer.parent && outer.parent.location.origin === location.origin) outer = outer.parent;
    return outer !== outer.parent;
  } catch {
    return true;
  }
}

export function keepingHere(): Keeping {
  const isInstalled = matchMedia('(display-mode: standalone)').matches || Reflect.get(navigator, 'standalone') === true;
  return keepingIn({ userAgent: navigator.userAgent, isInForeignFrame: isInForeignFrame(), isInstalled });
}
