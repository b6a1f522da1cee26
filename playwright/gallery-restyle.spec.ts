import { expect, test, type Page } from '@playwright/test';
import { bundleStyles } from '../packages/ui/bundle-styles.mjs';

const ROWS = 500;
const row = '<p><span class="fs-text" data-status="complete">Lisbon</span></p>';

/** How many elements Chromium restyles when the list's attributes change as given. */
async function restyled(page: Page, attributes: Record<string, string | null>): Promise<number> {
  const browser = page.context().browser()!;
  await page.locator('.fs-list').boundingBox();
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await page.locator('.fs-list').evaluate((list, attributes) => {
    for (const [name, value] of Object.entries(attributes)) {
      if (value === null) list.removeAttribute(name);
      else list.setAttribute(name, value);
    }
    list.getBoundingClientRect();
  }, attributes);
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  let count = 0;
  for (const { name, args } of traceEvents) {
    if (name === 'UpdateLayoutTree') count += args.elementCount ?? 0;
  }
  return count;
}

test('a list that finishes restyles none of its rows', async ({ page }) => {
  await page.setContent(
    `<div class="fs-list" data-status="streaming" aria-busy="true">${row.repeat(ROWS)}</div>`,
  );
  await page.addStyleTag({ content: bundleStyles() });
  expect(await restyled(page, { 'data-status': 'complete', 'aria-busy': null })).toBeLessThan(5);

  // The meter does see a restyle.
  expect(await restyled(page, { style: 'font-size: 2em' })).toBeGreaterThan(ROWS);
});
