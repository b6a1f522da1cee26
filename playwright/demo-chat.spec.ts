import { expect, test, type Page } from '@playwright/test';
import { expectAccessible, expectNoOverflow } from './checks';
import { forbidErrors, result, start, together } from './demo-page';

forbidErrors();

const cards = (page: Page) => page.locator('.message article');
const finished = (page: Page) =>
  expect(page.getByRole('button', { name: 'Clear' })).toBeEnabled({ timeout: 60_000 });

test('text, and then two tool calls that fill in as cards', async ({ page }) => {
  await page.goto('/chat?speed=20');
  await start(page);
  // A field is finished long before its call is, and the price is held back until it is whole.
  await together(
    page,
    '[data-role=assistant] > p',
    'article h3[data-status=complete]',
    'article p[data-status=streaming]',
    '.total [data-status=pending]',
  );
  await together(page, '.total [data-status=complete]', '.packing [data-status=streaming]');
  await finished(page);
  await expect(cards(page).locator('h3')).toHaveText(['The old hill', 'For the hills']);
  await expect(result(page).locator('[data-status]:not([data-status=complete])')).toHaveCount(0);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
] as const) {
  test(`the history survives a reload, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.goto('/chat?speed=500');
    await start(page);
    await expect(cards(page)).toHaveCount(2);
    await finished(page);
    const before = await result(page).innerText();

    await page.reload();
    await expect(cards(page)).toHaveCount(2);
    expect(await result(page).innerText()).toBe(before);
    await page.getByRole('button', { name: 'One day in Kyoto' }).click();
    await expect(cards(page)).toHaveCount(4);
    await finished(page);
    await expectNoOverflow(page);
    await expectAccessible(page);
  });
}

test('a reload in mid-call keeps what had arrived, and the chat goes on', async ({ page }) => {
  await page.goto('/chat?speed=15');
  await start(page);
  await together(page, 'article h3[data-status=complete]', 'article p[data-status=streaming]');
  await page.goto('/chat?speed=500');
  await expect(cards(page).locator('h3')).toHaveText('The old hill');
  await together(page, '[data-status=interrupted]');
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);

  await start(page);
  await expect(cards(page)).toHaveCount(3);
  await finished(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
});
