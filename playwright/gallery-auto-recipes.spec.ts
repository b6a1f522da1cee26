import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { collectErrors } from './checks';
import { expectPlayer, openStory, scrub } from './gallery-page';

test("a design system's components draw every state with Tailwind alone", async ({ page }) => {
  const errors = collectErrors(page);
  await openStory(page, 'recipes-design-system--live');
  const app = page.frameLocator('iframe');
  const cards = app.locator('article');
  const skeletons = app.locator('[aria-hidden=true]');
  await expect(cards).toHaveCount(3);
  await expect(skeletons).toHaveCount(13);
  await expect(skeletons.first()).toBeVisible();
  await expect(skeletons.first()).toHaveCSS('background-color', 'rgb(239, 239, 241)');
  await expect(skeletons.first()).toHaveCSS('animation-name', 'pulse');
  const rules = await app
    .locator('html')
    .evaluate(({ ownerDocument: { styleSheets } }) =>
      [...styleSheets]
        .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText))
        .join(),
    );
  expect(rules).toContain('.rounded-xl');
  expect(rules).not.toMatch(/[.-]fs-/);

  const placeholder = await cards.first().elementHandle();
  await scrub(page, 0.28);
  await page.getByRole('button', { name: 'Fail' }).click();
  await expectPlayer(page, 'interrupted');
  expect(await placeholder!.textContent()).toMatch(/^Roast squash soupWith/);
  await expect(cards.locator('p')).toHaveCSS('font-style', 'italic');
  await expect(skeletons).toHaveCount(0);

  await scrub(page, 1);
  await expect(cards.nth(1)).toHaveText(/^Mushroom pie.*main€18\.00$/);
  await expect(app.getByRole('heading', { name: 'Baked quince' })).toHaveCSS('font-weight', '600');
  await expect(app.getByText('dessert')).toHaveCSS('border-radius', '6px');
  expect(errors).toEqual([]);
});

test('100,000 rows stream into a few elements, and all can be reached', async ({ page }) => {
  const errors = collectErrors(page);
  await openStory(page, 'recipes-long-list--rows');
  const rows = page.locator('.fs-text');
  const first = await rows.first().elementHandle();
  await expect(page.getByRole('status')).toHaveText('Done', { timeout: 90_000 });
  expect(await first!.evaluate((row) => row.isConnected && row.textContent)).toMatch(/^Parcel 1 /);

  await page.locator('.panel-body > [tabindex="0"]').evaluate((box) => box.scrollTo(0, 1e7));
  await expect(rows.last()).toHaveText('Parcel 100000 has left the depot');
  await expect(rows.last()).toBeInViewport();
  expect(await rows.count()).toBeLessThan(30);
  expect(errors).toEqual([]);
});

test('the docs show the long list that is tested here', () => {
  const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
  const source = read('apps/gallery/src/long-list/long-list.tsx');
  expect(read('docs/components.md')).toContain(source.slice(source.indexOf('import')));
});
