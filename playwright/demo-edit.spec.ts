import { expect, test, type Page } from '@playwright/test';
import { forbidErrors, status, together, until } from './demo-page';

forbidErrors();

const day = (page: Page, index: number) => page.locator('.days > article').nth(index);
const input = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const TYPED = ', with every keystroke kept';

async function typeAtEnd(page: Page, name: string) {
  await input(page, name).click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type(TYPED, { delay: 20 });
}

test('the first page starts by itself, and says that free text needs a model', async ({ page }) => {
  await page.goto('/?speed=500');
  await until(page, 'complete');
  await expect(input(page, 'Title')).toHaveValue('Three days in Lisbon');
  await expect(page.getByText('Free text needs a model')).toBeVisible();

  await page.getByRole('button', { name: 'Kyoto' }).click();
  await expect(input(page, 'Title')).toHaveValue('Three days in Kyoto 京都');

  const response = await page.request.post('/api/trip', { data: { text: 'Oslo', live: true } });
  expect([response.status(), await response.text()]).toEqual([400, 'Free text needs a model.']);
});

test('a finished field takes typing while the others stream', async ({ page }) => {
  await page.goto('/?speed=15');
  await typeAtEnd(page, 'Title');
  await expect(status(page)).toHaveAttribute('data-status', 'streaming');
  await until(page, 'complete');
  await expect(input(page, 'Title')).toHaveValue(`Three days in Lisbon${TYPED}`);
  await expect(input(page, 'Title')).toBeFocused();
});

test('"Ask again" rewrites one day, and the rest keeps its edits and its focus', async ({
  page,
}) => {
  await page.goto('/?speed=500');
  await until(page, 'complete');
  await input(page, 'Title').fill('Oporto');
  const untouched = await day(page, 2).elementHandle();

  await page.getByLabel(/^Speed/).fill('10');
  await day(page, 1).getByRole('button', { name: 'Ask again' }).click();
  await together(page, '.days > :nth-child(2) [data-status=streaming]');
  await typeAtEnd(page, 'Day 1: theme');
  await expect(status(page)).toHaveAttribute('data-status', 'streaming');
  await until(page, 'complete');

  await expect(input(page, 'Title')).toHaveValue('Oporto');
  await expect(input(page, 'Day 1: theme')).toHaveValue(`The old hill${TYPED}`);
  await expect(input(page, 'Day 1: theme')).toBeFocused();
  await expect(input(page, 'Day 2: theme')).toHaveValue('Across the water');
  expect(await untouched!.evaluate((element) => element.isConnected)).toBe(true);
});

test('a day that fails can be put back', async ({ page }) => {
  await page.goto('/?speed=500');
  await until(page, 'complete');
  await page.getByLabel('Inject a fault').selectOption('error');
  await day(page, 0).getByRole('button', { name: 'Ask again' }).click();
  await until(page, 'error');
  await page.getByRole('button', { name: 'Put it back' }).click();
  await until(page, 'complete');
  await expect(input(page, 'Day 1: theme')).toHaveValue('The old hill');
});

test('an edit that breaks the schema is marked, and can be mended', async ({ page }) => {
  await page.goto('/?speed=500');
  await until(page, 'complete');
  await input(page, 'Title').fill('');
  await expect(input(page, 'Title')).toHaveAttribute('aria-invalid', 'true');
  await page.keyboard.type('Lisboa');
  await expect(input(page, 'Title')).toHaveValue('Lisboa');
  await expect(input(page, 'Title')).toHaveAttribute('aria-invalid', 'false');
});
