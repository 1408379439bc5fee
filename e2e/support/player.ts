/** A player at the page: types at the terminal and reads it. A test also fails on any error that the page throws. */
import { expect, type Page, test as base } from '@playwright/test';
import { untilDrawn } from './frames.ts';
import { SITES } from './settings.ts';
import { passForOrdinary } from './windows.ts';

export class Player {
  constructor(readonly page: Page) {}

  get root() {
    return this.page.locator('#root');
  }

  get terminal() {
    return this.page.locator('.xterm-helper-textarea');
  }

  get goal() {
    return this.page.locator('#goal');
  }

  async open(site: keyof typeof SITES = 'campaign') {
    await this.page.goto(SITES[site].path);
    await this.ready();
  }

  async ready() {
    await expect(this.root).toHaveAttribute('data-state', 'ready');
  }

  /** The visible rows, without the empty ones at the end. */
  async screen() {
    const rows = await this.page.locator('.xterm-rows > div').allTextContents();
    return rows
      .map((row) => row.replaceAll('\u00a0', ' ').trimEnd())
      .join('\n')
      .trimEnd();
  }

  async sees(expected: string | RegExp) {
    await expect.poll(() => this.screen(), { intervals: [20, 50, 100] }).toMatch(expected);
  }

  async type(text: string) {
    await this.terminal.focus();
    await this.page.keyboard.insertText(text);
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async atPrompt() {
    await expect(this.root).toHaveAttribute('data-prompt', 'true');
  }

  /** Enters a command, and does not wait for it. */
  async start(command: string) {
    await this.atPrompt();
    await this.type(command);
    await this.press('Enter');
  }

  /** Does something that leads to a new prompt, and waits for that prompt. */
  async untilPrompt(action: () => Promise<unknown>) {
    const watch = await this.root.evaluateHandle((root) => {
      const seen = { prompt: false };
      const observer = new MutationObserver((changes) => {
        if (root.dataset.prompt === 'true' && changes.some(({ oldValue }) => oldValue === 'false')) seen.prompt = true;
      });
      observer.observe(root, { attributeFilter: ['data-prompt'], attributeOldValue: true });
      return seen;
    });
    await action();
    await expect.poll(() => watch.evaluate((seen) => seen.prompt), { intervals: [10, 30, 100] }).toBe(true);
  }

  async run(...commands: string[]) {
    // A prompt that is still to come must not pass for the one after the command.
    await this.atPrompt();
    for (const command of commands) await this.untilPrompt(() => this.start(command));
  }

  /** Until a program has the terminal: keys that come sooner may be taken under readline's settings. */
  async inProgram(name: string) {
    await expect(this.page.locator('.job[data-job=foreground]', { hasText: name })).toBeAttached();
  }

  /** Until the coach has noticed a program that waits. Its note resizes the terminal, and the program draws anew. */
  async untilCoached() {
    await expect(this.page.locator('[data-advice=waiting]')).toBeVisible();
    await this.page.evaluate(untilDrawn);
  }

  async isOnMission(number: number) {
    await expect(this.root).toHaveAttribute('data-mission', String(number));
    await this.atPrompt();
  }

  /** On a phone the panels take turns; elsewhere they are all in view. */
  async show(panel: 'Goal' | 'Map' | 'Processes') {
    if (!(await this.page.locator('.tabs').isVisible())) return;
    const tab = this.page.locator('.tabs').getByRole('button', { name: panel });
    if ((await tab.getAttribute('aria-expanded')) !== 'true') await tab.click();
  }

  async openDialog(name: string) {
    await this.page.getByRole('navigation').getByRole('button', { name }).click();
    return this.page.getByRole('dialog', { name });
  }
}

export const test = base.extend<{ player: Player; otherProfiles: undefined }>({
  async context({ context }, use) {
    await passForOrdinary(context);
    await use(context);
  },
  // The profiles that a test opens beside its own would go on running through the tests after it.
  otherProfiles: [
    async ({ browser, context }, use) => {
      await use(undefined);
      for (const other of browser.contexts()) if (other !== context) await other.close();
    },
    { auto: true },
  ],
  async player({ page }, use) {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(new Player(page));
    expect(errors).toEqual([]);
  },
});

/** For `test.use`, where offline play is not the subject: caching the whole site would double each test's cost. */
export const UNCACHED = { serviceWorkers: 'block' } as const;

export { expect };
