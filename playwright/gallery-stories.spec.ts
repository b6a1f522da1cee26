import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { collectErrors, expectAccessible, expectNoOverflow } from './checks';
import {
  countShimmers,
  expectPlayer,
  hasStates,
  idOf,
  openStory,
  scrub,
  show,
  titles,
} from './gallery-page';

function statesOf(title: string): string {
  if (title.endsWith('Status'))
    return 'idle connecting streaming reconnecting complete stopped error';
  // A number arrives whole, so it goes from pending to complete.
  const third = title.endsWith('Number') ? 'pending' : 'streaming';
  return `idle pending ${third} complete absent invalid interrupted`;
}

// One page for all, because loading Storybook and axe takes far longer than a check.
let page: Page;
let errors: string[];

test.beforeAll(async ({ browser }) => {
  page = await browser.newPage({ viewport: { width: 360, height: 800 } });
  errors = collectErrors(page);
  await openStory(page, 'components-streamstatus--states');
  // This leaves axe in the page.
  await expectAccessible(page, '.stage');
});
test.afterEach(() => expect(errors.splice(0)).toEqual([]));
test.afterAll(() => page.close());

async function expectSound(): Promise<void> {
  const violations = await page.evaluate(async () => {
    const { violations } = await (window as any).axe.run('.stage', { resultTypes: ['violations'] });
    return violations.map(({ id, nodes }: any) => `${id}: ${nodes[0].html}`);
  });
  expect(violations).toEqual([]);
  await expectNoOverflow(page);
}

test('axe sees a violation when there is one', async () => {
  const add = () => document.querySelector('.stage')!.appendChild(document.createElement('button'));
  const nameless = await page.evaluateHandle(add);
  await expect(expectSound()).rejects.toThrow(/button-name/);
  await nameless.evaluate((button) => button.remove());
});

test('every component has its stories, and none escapes these tests', async ({ request }) => {
  const { entries } = await (await request.get('/index.json')).json();
  const expected = titles.flatMap((title) =>
    ['docs', 'live', ...(hasStates(title) ? ['states'] : [])].map((n) => `${idOf(title)}--${n}`),
  );
  const ours = Object.keys(entries).filter((id) => /^(components|patterns)-/.test(id));
  expect(ours.sort()).toEqual(expected.sort());

  const components = ['index', 'markdown/index', 'devtools/index']
    .map((entry) =>
      readFileSync(new URL(`../packages/ui/src/${entry}.ts`, import.meta.url), 'utf8'),
    )
    .flatMap((text) => text.match(/(?<=^export \{ )\w+/gm)!);
  expect(titles.filter(hasStates).sort()).toEqual(components.map((n) => `Components/${n}`).sort());
});

for (const title of titles) {
  test(`${title} has no error, axe violation or overflow at 360 px`, async () => {
    await show(page, `${idOf(title)}--live`);
    await expectPlayer(page, 'pending');
    await expectSound();
    await scrub(page, 0.6);
    await expectSound();
    await page.getByRole('button', { name: 'Fail' }).click();
    await expectPlayer(page, 'interrupted');
    await expect.poll(() => countShimmers(page)).toBe(0);
    await scrub(page, 1);
    await expect(page.locator('[aria-busy], .fs-skeleton')).toHaveCount(0);
    await expectSound();

    if (hasStates(title)) {
      await show(page, `${idOf(title)}--states`, 'dark', 'rtl');
      await expect(page.locator('.stage[dir=rtl]')).toHaveAttribute('data-theme', 'dark');
      await expect(page.locator('.panel-bar > .state')).toHaveText(statesOf(title).split(' '));
      await expectSound();
    }
  });
}

test('Storybook itself opens on a component, with its accessibility panel', async () => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto('/?path=/story/components-streamtext--states');
  await expect(page.frameLocator('#storybook-preview-iframe').locator('.panel')).toHaveCount(7);
  await expect(page.getByRole('tab', { name: /Accessibility/ })).toBeVisible();
});
