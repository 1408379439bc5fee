import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { untilDrawn } from './frames.ts';

/** Every rule that axe runs by default, and WCAG 2.2's on the size of targets. */
export async function expectAccessible(page: Page, screen: string) {
  // axe measures one element after another, so none may be on the move.
  await page.evaluate(async () => {
    const ending = document.getAnimations().filter(({ effect }) => effect!.getTiming().iterations !== Infinity);
    await Promise.allSettled(ending.map(({ finished }) => finished));
  });
  const { violations } = await new AxeBuilder({ page })
    .options({ rules: { 'target-size': { enabled: true } } })
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
  );
  expect.soft(found, screen).toEqual([]);
}

export async function expectAccessibleInBothThemes(page: Page, screen: string) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // The page hears of it at its next frame, and the terminal is drawn again after that.
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await page.evaluate(untilDrawn);
    await expectAccessible(page, `${screen}, ${colorScheme}`);
  }
}
