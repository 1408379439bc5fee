/**
 * An on-screen keyboard covers the page without resizing it, on iOS at least. The game takes its height from the part
 * that stays visible, so the prompt and the key bar sit just above the keyboard.
 */
const SHORT_BELOW_PIXELS = 480;

export function followViewport(): void {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const apply = (): void => {
    // Pinching also shrinks the visual viewport, and must only magnify.
    if (viewport.scale > 1.01) return;
    const { style, dataset } = document.documentElement;
    style.setProperty('--visible-height', `${viewport.height}px`);
    style.setProperty('--visible-top', `${viewport.offsetTop}px`);
    dataset.height = viewport.height < SHORT_BELOW_PIXELS ? 'short' : 'tall';
  };
  viewport.addEventListener('resize', apply);
  viewport.addEventListener('scroll', apply);
  apply();
}
