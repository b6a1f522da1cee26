import { expect, test, type Page } from '@playwright/test';
import { corpusCases, hasCorpus } from '../tooling/corpus';
import { expectAccessible, expectNoOverflow, measureLayoutShift } from './checks';
import { forbidErrors, result, start, together, until } from './demo-page';

forbidErrors();

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
] as const) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });
    const check = async (page: Page) => {
      await expectNoOverflow(page);
      await expectAccessible(page);
    };

    for (const path of ['/', '/auto', '/answer', '/table', '/article', '/product', '/replay']) {
      test(`${path} is sound while waiting, streaming and finished`, async ({ page }) => {
        test.skip(path === '/replay' && !hasCorpus, 'It needs the recordings.');
        await page.goto(`${path}?speed=5`);
        // The first page starts by itself, and that request is not the one to hold.
        if (path === '/') await until(page, 'streaming');
        const held = new Promise<() => unknown>((resolve) => {
          void page.route('**/api/*', (route) =>
            route.request().method() === 'POST'
              ? resolve(() => route.continue())
              : route.continue(),
          );
        });
        await start(page);
        await until(page, 'connecting');
        await check(page);
        await (
          await held
        )();
        await together(page, ':is([data-caret], [data-status=complete])');
        await check(page);
        await until(page, 'streaming');

        await page.unrouteAll();
        await page.getByLabel(/^Speed/).fill('500');
        await start(page);
        await until(page, 'complete');
        await check(page);
        await expect(result(page).locator('.fs-skeleton')).toHaveCount(0);
        await expect(page.locator('.figures')).toHaveText(/First field\d+ msTokens≈ \d+/);
      });
    }

    test('the comparison ends on the same text with fewer renders', async ({ page }) => {
      await page.goto('/compare?speed=60');
      await page.locator('.panel').first().waitFor();
      await check(page);
      await start(page);
      await together(page, 'h3');
      await check(page);
      const [theirs, ours] = [result(page).first(), result(page).last()];
      for (const side of [theirs, ours]) await expect(side).toContainText('leave by the tunnels.');
      expect(await ours.textContent()).toBe(await theirs.textContent());
      const counts = (await page.locator('.figures dd').allTextContents()).map(Number);
      expect(counts[2]).toBe(1);
      expect(counts[3]).toBeLessThan(counts[1]!);
      await check(page);
    });

    test('the playground scrubs, repairs and previews', async ({ page }) => {
      await page.goto('/playground');
      const states = page.getByRole('list', { name: 'Field states' });
      await expect(page.getByRole('status')).toHaveText('complete');
      await expect(page.getByRole('list', { name: 'Repairs' })).toContainText('trailing-comma');
      await check(page);

      for (const [token, shown] of [
        ['0', /\/name\s*pending/],
        ['32', /\/name\s*complete.*\/steps\s*pending/],
      ] as const) {
        await page.getByLabel(/^Token/).fill(token);
        await expect(states).toHaveText(shown);
        await check(page);
      }
      await page.getByRole('button', { name: 'One bad field' }).click();
      await expect(states).toHaveText(/\/serves\s*invalid.*\/steps\s*complete/);

      const marks = {
        tool: 'tool_choice',
        json: 'json_object',
        schema: 'json_schema',
        prompt: 'serves: int',
      };
      for (const [name, mark] of Object.entries(marks)) {
        await page.getByRole('button', { name, exact: true }).click();
        await expect(page.getByRole('group', { name: 'Request' })).toContainText(mark);
      }

      await page.getByLabel('Model text').fill('{"name": "<img src=x onerror=alert(1)>"}');
      await expect(page.getByRole('group', { name: 'Value' })).toContainText('<img src=x');
      await expect(page.locator('main img')).toHaveCount(0);

      await page.getByRole('button', { name: 'Source' }).click();
      await expect(page.getByText('function Playground')).toBeVisible();
      await check(page);
    });
  });
}

for (const hook of ['usePatchStream', 'useStreamingObject']) {
  async function plan(page: Page, query: string) {
    await page.goto(`/?${query}`);
    const shift = await measureLayoutShift(page);
    // Choosing a hook plays the sample on it.
    await page.getByRole('button', { name: hook }).click();
    return shift;
  }

  test(`the trip planner fills in on ${hook}, with little layout shift`, async ({ page }) => {
    const shift = await plan(page, 'speed=100');
    await together(page, 'h2[data-status=complete]', '.fs-skeleton');
    await until(page, 'complete');
    await expect(page.locator('.days h3')).toHaveText([
      'The old hill',
      'Along the river',
      'Out to Sintra',
    ]);
    console.log(`Layout shift on ${hook}: ${await shift()}`);
    expect(await shift()).toBeLessThan(0.1);
  });

  for (const fault of ['error', 'cut']) {
    test(`an injected ${fault} on ${hook} keeps what arrived`, async ({ page }) => {
      await plan(page, `speed=500&fault=${fault}`);
      await until(page, 'error');
      await expect(result(page)).toContainText('The old hill');
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    });
  }
}

test('the article survives a cut and a reload, and another tab follows', async ({
  page,
  context,
}) => {
  await page.goto('/article?speed=500');
  await start(page);
  await until(page, 'complete');
  const uninterrupted = await result(page).innerHTML();

  let posts = 0;
  context.on('request', (request) => void (request.method() === 'POST' && posts++));
  await page.getByLabel(/^Speed/).fill('20');
  await start(page);
  await together(
    page,
    'section:last-child h3[data-status=complete]',
    'section:last-child p[data-status=pending]',
  );
  await page.getByRole('button', { name: 'Cut the connection' }).click();
  await until(page, 'reconnecting');
  await until(page, 'streaming');
  await page.reload();
  await until(page, 'streaming');

  const tab = await context.newPage();
  await tab.goto('/article');
  for (const follower of [tab, page]) {
    await follower.bringToFront();
    await until(follower, 'complete');
    expect(await result(follower).innerHTML()).toBe(uninterrupted);
  }
  expect(posts).toBe(1);
});

test('product fields grow at once, and the deferred tags come last', async ({ page }) => {
  await page.goto('/product?speed=15');
  await start(page);
  await together(
    page,
    'p[data-status=streaming] ~ p[data-status=streaming]',
    'li[data-status=streaming]',
  );
  await together(page, '.lede[data-status=complete]', '.tags[data-status=pending]');
  await until(page, 'complete');
  await expect(page.locator('.tags > *')).toHaveCount(5);
  await expect(page.locator('.timeline li')).toHaveCount(7);
});

test('the reasoning shows during the wait, and closes when the answer begins', async ({ page }) => {
  await page.goto('/answer?speed=30');
  await start(page);
  const activity = page.locator('.activity');
  await expect(activity.getByText('The question has two sides.')).toBeVisible();
  await expect(page.locator('.answer')).toContainText('Number every event');
  await expect(activity).not.toHaveAttribute('open');
});

const recordings = corpusCases<{ file: string; value: unknown }>('recordings/index.json');
const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn);

for (const file of [
  'openai-chat-text-book.sse',
  'openai-responses-text-dog.sse',
  'anthropic-text-characters.sse',
  'gemini-text-book.sse',
  'llamacpp-text-reasoning.sse',
  'deepseek-tool-parallel-length.sse',
]) {
  test(`replays ${file}`, async ({ page }) => {
    test.skip(!hasCorpus, 'It needs the recordings.');
    const { value } = recordings.find((recording) => recording.file === file)!;
    const texts = stringsIn(value);
    await page.goto('/replay?speed=30');
    await page.getByLabel('Recording').selectOption(file);
    // The compatible providers' recordings hold a single field.
    const midStream =
      texts.length > 1 && together(page, '.fs-text[data-status=complete]', '.fs-skeleton');
    await Promise.all([midStream, start(page)]);
    await until(page, 'complete');
    for (const text of texts) await expect(result(page)).toContainText(text);
    await expect(result(page).locator('[data-status=complete]').first()).toBeVisible();
  });
}
