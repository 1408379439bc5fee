/** A player at the page, in any engine. */
import { expect } from '@playwright/test';
import { untilDrawn } from '../support/frames.ts';
import { ORIGIN, SITES } from '../support/settings.ts';
import type { Browser } from './drivers/browser.ts';
import { POLLING, until } from './until.ts';

export class Player {
  constructor(readonly browser: Browser) {}

  async open(site: keyof typeof SITES = 'campaign', fragment = '') {
    await this.browser.open(ORIGIN + SITES[site].path + fragment);
    await this.atPrompt();
  }

  /** Waits for an element. */
  async finds(selector: string) {
    await until(selector, () => this.browser.evaluate((wanted) => document.querySelector(wanted) !== null, selector));
  }

  atPrompt() {
    return this.finds('#root[data-state=ready][data-prompt=true]');
  }

  isOnMission(number: number) {
    return this.finds(`#root[data-state=ready][data-prompt=true][data-mission="${number}"]`);
  }

  /** Until the coach has noticed a program that waits. Its note resizes the terminal, and the program draws anew. */
  async untilCoached() {
    await this.finds('[data-advice=waiting]');
    await this.browser.evaluate(untilDrawn);
  }

  /** The visible rows, without the empty ones at the end. */
  async screen() {
    const rows = await this.browser.evaluate(() =>
      Array.from(document.querySelectorAll('.xterm-rows > div'), (row) => row.textContent),
    );
    return rows
      .map((row) => row.replaceAll('\u00a0', ' ').trimEnd())
      .join('\n')
      .trimEnd();
  }

  async sees(expected: string | RegExp) {
    await expect.poll(() => this.screen(), POLLING).toMatch(expected);
  }

  async type(text: string) {
    await this.browser.evaluate(() => document.querySelector<HTMLElement>('.xterm-helper-textarea')!.focus());
    await this.browser.type(text);
  }

  /** Enters a command, and does not wait for it. */
  async start(command: string) {
    await this.atPrompt();
    await this.type(command);
    await this.browser.press('Enter');
  }

  /** Does something that leads to a new prompt, and waits for that prompt. */
  async untilPrompt(action: () => Promise<unknown>) {
    await this.browser.evaluate(() => {
      const root = document.getElementById('root')!;
      delete root.dataset.promptedAgain;
      new MutationObserver((changes, observer) => {
        if (root.dataset.prompt !== 'true' || !changes.some(({ oldValue }) => oldValue === 'false')) return;
        root.dataset.promptedAgain = '';
        observer.disconnect();
      }).observe(root, { attributeFilter: ['data-prompt'], attributeOldValue: true });
    });
    await action();
    await this.finds('#root[data-prompted-again]');
  }

  async run(...commands: string[]) {
    // The first prompt of all must not pass for the one after the command.
    await this.atPrompt();
    for (const command of commands) await this.untilPrompt(() => this.start(command));
  }
}
