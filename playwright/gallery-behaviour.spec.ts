import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { compile } from 'tailwindcss';
import { bundleStyles } from '../packages/ui/bundle-styles.mjs';
import { collectErrors, expectAccessible, expectNoOverflow, measureLayoutShift } from './checks';
import { countShimmers, expectPlayer, openStory, scrub } from './gallery-page';

const press = (page: Page, name: string) => page.getByRole('button', { name }).click();

for (const width of [1280, 360]) {
  test(`a card grid fills in with a layout shift of at most 0.02 at ${width} px`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 900 });
    await openStory(page, 'patterns-card-grid--live');
    const cards = await page.locator('article').elementHandles();
    const shift = await measureLayoutShift(page);
    // Not a real click, which would excuse the shifts of the next half second.
    await page.getByRole('button', { name: 'Play' }).dispatchEvent('click');
    await expectPlayer(page, 'complete');
    await expect(page.locator('article img')).toHaveCount(6);
    test.info().annotations.push({ type: 'layout shift', description: `${await shift()}` });
    expect(await shift()).toBeLessThanOrEqual(0.02);
    for (const card of cards) expect(await card.textContent()).toMatch(/\d km$/);

    // The meter does see a shift.
    await page.locator('.cards').evaluate((grid) => (grid.style.paddingTop = '300px'));
    await expect.poll(shift).toBeGreaterThan(0.02);
  });
}

test('untrusted text runs nothing, links nowhere and loads nothing', async ({ page, baseURL }) => {
  const errors = collectErrors(page);
  page.on('dialog', (dialog) => (errors.push(dialog.message()), dialog.dismiss()));
  await page.route(
    (url) => url.origin !== baseURL,
    (route) => (errors.push(route.request().url()), route.abort()),
  );
  await openStory(page, 'patterns-untrusted-text--live');
  const view = page.locator('.panel-body');
  for (let step = 1; step <= 20; step++) {
    await scrub(page, step / 20);
    await expect(view.locator('script, iframe, svg, [onerror], [href^=java]')).toHaveCount(0);
  }
  await expect(view.locator('.fs-image[data-failed]')).toHaveCount(2);
  await expect(view.locator('img')).toHaveCount(0);
  await view.locator('.fs-link').first().click();
  await expect(view.locator('.fs-text').first()).toContainText('<script>alert(2)</script>');
  expect(errors).toEqual([]);
});

test('the player plays, pauses, scrubs back and recovers from a stop', async ({ page }) => {
  await openStory(page, 'components-streamstatus--live');
  const text = page.locator('.fs-text');
  await scrub(page, 0.8);
  await expect(text).toContainText('cool enough');
  await scrub(page, 0.2);
  await expect(text).toHaveText(/^May and [\w ]{0,20}$/);
  await press(page, 'Stop');
  await expect(page.getByRole('status')).toHaveText('Stopped');
  await expect(page.getByRole('button', { name: 'Try again' })).toBeFocused();
  await page.keyboard.press('Enter');
  await press(page, 'Pause');
  await expect(page.getByRole('button', { name: 'Play' })).toBeVisible();
  await press(page, 'Play');
  await expect(page.getByRole('status')).toHaveText('Done');
  await expect(text).toHaveText(/^May and .* tram\.$/);
});

for (const [story, share] of [
  ['streamtext', 0.5],
  ['streammarkdown', 0.12],
] as const) {
  test(`a selection survives while ${story} grows`, async ({ page }) => {
    await openStory(page, `components-${story}--live`);
    await scrub(page, share);
    const growing = page.locator('.fs-text, .fs-markdown > p').first();
    await expect(growing).toHaveText(/^(Take the first|The centre)/);
    const selected = await growing.evaluate(({ firstChild }) => {
      getSelection()!.setBaseAndExtent(firstChild!, 4, firstChild!, 9);
      return `${getSelection()}`;
    });
    expect(selected).toHaveLength(5);
    await scrub(page, 0.7);
    await scrub(page, 1);
    await expect(page.locator('[aria-busy]')).toHaveCount(0);
    expect(await page.evaluate(() => `${getSelection()}`)).toBe(selected);
  });
}

test('follow keeps the end in view, yields to the reader and resumes', async ({ page }) => {
  await openStory(page, 'patterns-follow-the-end--live');
  const box = page.locator('.scroller');
  const below = () => box.evaluate((box) => box.scrollHeight - box.scrollTop - box.clientHeight);
  const top = () => box.evaluate((box) => box.scrollTop);
  await scrub(page, 0.4);
  await expect.poll(top).toBeGreaterThan(100);
  expect(await below()).toBeLessThan(2);

  await box.hover();
  await page.mouse.wheel(0, -5000);
  await expect.poll(top).toBe(0);
  await scrub(page, 0.6);
  expect(await top()).toBe(0);

  await page.mouse.wheel(0, 5000);
  await expect.poll(below).toBeLessThan(2);
  await scrub(page, 1);
  await expect(box.locator('li')).toHaveCount(40);
  await expect.poll(below).toBeLessThan(2);
});

test('the inspector downloads a fixture', async ({ page }) => {
  await openStory(page, 'components-streaminspector--live');
  await scrub(page, 1);
  const download = page.waitForEvent('download');
  await press(page, 'Export fixture');
  const text = readFileSync(await (await download).path(), 'utf8');
  expect(JSON.parse(text).fieldstreamFixture).toBe(1);
  expect(text).toContain('A slow day in Lisbon');
});

test('KaTeX and Shiki load when they are needed, and an open block never flickers', async ({
  page,
}) => {
  const errors = collectErrors(page);
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  const loaded = () =>
    ['katex', 'typescript'].filter((name) =>
      scripts.some((url) => RegExp(`/${name}-[\\w-]{8}\\.js`).test(url)),
    );
  await openStory(page, 'patterns-math-and-code--live');
  await scrub(page, 0.1);
  expect(loaded()).toEqual([]);
  await scrub(page, 1);
  await expect(page.locator('.katex-html')).toHaveCount(3);
  await expect(page.locator('pre [style*=keyword]').first()).toBeVisible();
  expect(loaded()).toEqual(['katex', 'typescript']);

  await scrub(page, 0.05);
  const flaws = await page.locator('.panel-body').evaluateHandle((view) => {
    const flaws = { looks: 0, found: [] as string[] };
    new MutationObserver(() => {
      flaws.looks++;
      const bare =
        view.querySelector('.fs-tex') ?? view.querySelector('code:not(:empty, :has(span))');
      if (bare) flaws.found.push(bare.outerHTML);
    }).observe(view, { subtree: true, childList: true, characterData: true });
    return flaws;
  });
  await press(page, 'Play');
  await expectPlayer(page, 'complete');
  const { looks, found } = await flaws.jsonValue();
  expect(looks).toBeGreaterThan(5);
  expect([...found, ...errors]).toEqual([]);
});

test('a code block is copied by keyboard, and its button moves nothing', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openStory(page, 'components-streammarkdown--live');
  await scrub(page, 0.95);
  const before = await page.locator('.stage pre').boundingBox();
  await scrub(page, 1);
  await page.getByRole('button', { name: 'Copy code' }).press('Enter');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe("const best = rides > 3 ? 'pass' : 'single';");
  expect((await page.locator('.stage pre').boundingBox())!.y).toBeCloseTo(before!.y, 1);
});

test.describe('the stylesheet', () => {
  test('follows reduced motion, forced colours and a dark system', async ({ page }) => {
    await openStory(page, 'components-streamlist--live');
    expect(await countShimmers(page)).toBeGreaterThan(0);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await expect.poll(() => countShimmers(page)).toBe(0);

    const accent = () =>
      page.evaluate(() => getComputedStyle(document.body).getPropertyValue('--fs-accent'));
    const light = await accent();
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await accent()).not.toBe(light);

    await page.emulateMedia({ forcedColors: 'active' });
    await expect(page.locator('.fs-skeleton').first()).toHaveCSS('outline-style', 'solid');
  });

  test('fills a progress bar from the right in right-to-left text', async ({ page }) => {
    await openStory(page, 'components-streamprogress--live', 'direction:rtl');
    await scrub(page, 0.5);
    const track = (await page.getByRole('progressbar').boundingBox())!;
    const bar = (await page.locator('.fs-progress-bar').boundingBox())!;
    expect(bar.x).toBeGreaterThan(track.x + 10);
    expect(bar.x + bar.width).toBeCloseTo(track.x + track.width, 0);
  });

  test("sits above Tailwind's reset and below its utilities, in either order", async ({ page }) => {
    const read = (url: string) => readFileSync(new URL(url, import.meta.url), 'utf8');
    const kit = bundleStyles();
    const compiler = await compile(read(import.meta.resolve('tailwindcss/index.css')));
    const tailwind = compiler.build(['rounded-none']);
    await openStory(page, 'components-streammarkdown--live');
    await scrub(page, 1);
    const markup = await page.locator('.panel-body').innerHTML();

    for (const sheets of [kit + tailwind, tailwind + kit]) {
      await page.goto('about:blank');
      await page.setContent(`<style>${sheets}</style>${markup}`);
      await expect(page.locator('ul')).toHaveCSS('list-style-type', 'disc');
      await expect(page.locator('pre')).not.toHaveCSS('border-radius', '0px');
      await page.locator('pre').evaluate((pre) => pre.classList.add('rounded-none'));
      await expect(page.locator('pre')).toHaveCSS('border-radius', '0px');
    }
  });

  test('can be left out', async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 800 });
    await openStory(page, 'patterns-card-grid--live');
    await page.evaluate(() => {
      for (const sheet of document.styleSheets) sheet.disabled = !!sheet.href;
    });
    await expect(page.locator('.fs-image').first()).toHaveCSS('display', 'inline');
    await scrub(page, 1);
    await expect(page.getByRole('heading', { name: 'Mill stream' })).toBeVisible();
    await expectAccessible(page, '.panel-body');
    await expectNoOverflow(page);
  });
});
