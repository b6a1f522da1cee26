import { expect, test, type Page } from '@playwright/test';
import { collectErrors } from './checks';

export const status = (page: Page) => page.locator('.panel-bar .fs-status');
export const result = (page: Page) => page.locator('.panel-body');

/** Plays the page's first sample. */
export const start = (page: Page) =>
  page.locator('.samples button, button.primary').first().click();

export const until = (page: Page, value: string) =>
  expect(status(page)).toHaveAttribute('data-status', value, { timeout: 60_000 });

/** Waits for one frame in which every selector matches. */
export const together = (page: Page, ...selectors: string[]) =>
  page.waitForFunction(
    (all) => all.every((selector) => document.querySelector(`.panel-body ${selector}`)),
    selectors,
  );

/** Fails each test of the calling file on a console error or an uncaught exception. */
export function forbidErrors(): void {
  let errors: string[];
  test.beforeEach(({ page }) => void (errors = collectErrors(page)));
  test.afterEach(() => expect(errors).toEqual([]));
}
