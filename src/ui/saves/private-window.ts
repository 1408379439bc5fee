/** Whether this window forgets its storage when it closes. No browser says so outright: a library reads the signs. */

/** Set once a window has proved ordinary, since finding out takes some seconds. A private one starts without it. */
export const ORDINARY_WINDOW_KEY = 'shellkeep.ordinary-window';

/** In Chromium the sign is how fast storage answers, and one reading on a busy computer can mislead. */
const READINGS_NEEDED = { private: 3, ordinary: 2 };
const MILLISECONDS_BETWEEN_READINGS = 1000;

let verdict: Promise<boolean> | undefined;

async function examine(): Promise<boolean> {
  if (localStorage.getItem(ORDINARY_WINDOW_KEY)) return false;
  const { detectIncognito } = await import('detectincognitojs');
  const missing = { ...READINGS_NEEDED };
  while (missing.private && missing.ordinary) {
    await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_BETWEEN_READINGS));
    missing[(await detectIncognito()).isPrivate ? 'private' : 'ordinary']--;
  }
  if (!missing.ordinary) localStorage.setItem(ORDINARY_WINDOW_KEY, 'yes');
  return !missing.private;
}

export function seemsPrivate(): Promise<boolean> {
  return (verdict ??= examine().catch(() => false));
}
