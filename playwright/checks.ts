import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Collects console errors and uncaught exceptions from now on. */
export function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(String(error)));
  return errors;
}

/** `within` narrows the check to one element, which leaves out the rules for whole pages. */
export async function expectAccessible(page: Page, within?: string): Promise<void> {
  // Legacy mode runs in the page itself, without a second page for every check.
  const axe = new AxeBuilder({ page }).setLegacyMode();
  const { violations } = await (within ? axe.include(within) : axe).analyze();
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`);
  expect(found, page.url()).toEqual([]);
}

export async function expectNoOverflow(page: Page): Promise<void> {
  const excess = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  expect(excess, `pixels of overflow on ${page.url()}`).toBeLessThanOrEqual(0);
}

/**
 * Starts adding up layout shifts, and returns a function that reads the sum. That is never less
 * than CLS, which counts only the worst five seconds.
 */
export async function measureLayoutShift(page: Page): Promise<() => Promise<number>> {
  const meter = await page.evaluateHandle(() => {
    const meter = { sum: 0 };
    new PerformanceObserver((list) => {
      for (const entry of list.getEntries()) {
        const shift = entry as unknown as { value: number; hadRecentInput: boolean };
        if (!shift.hadRecentInput) meter.sum += shift.value;
      }
    }).observe({ type: 'layout-shift' });
    return meter;
  });
  return () => meter.evaluate(({ sum }) => sum);
}
