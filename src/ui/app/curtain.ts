/** The part of index.html that shows until the page is drawn, and again if nothing can be. It needs no other file. */

const curtain = (): HTMLElement | null => document.getElementById('curtain');

export function raiseCurtain(): void {
  curtain()?.toggleAttribute('hidden', true);
}

export function dropCurtain(error: unknown): void {
  console.error(error);
  curtain()?.dispatchEvent(new ErrorEvent('failure', { message: String(error) }));
}
