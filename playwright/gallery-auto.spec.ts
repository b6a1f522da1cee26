import { expect, test, type Page } from '@playwright/test';
import { answer, draft, expenses, listing } from '../apps/demo/server/samples/texts';
import { trips } from '../apps/demo/server/samples/trips';
import { Answer, Draft, Expenses, Listing, Trip } from '../apps/demo/shared/schemas';
import { collectErrors, expectAccessible, expectNoOverflow, measureLayoutShift } from './checks';
import { emit, expectPlayer, openStory, scrub, show } from './gallery-page';

// prettier-ignore
const SCHEMAS =
  ['recipe', 'quiz', 'comparison', 'outline', 'review', 'invoice', 'cv', 'lesson', 'research', 'meeting'];

const DEMO = {
  Lisbon: [Trip, trips.Lisbon],
  Kyoto: [Trip, trips.Kyoto],
  answer: [Answer, answer],
  expenses: [Expenses, expenses],
  draft: [Draft, draft],
  listing: [Listing, listing],
} as const;

const idOf = (name: string) => `autoview-schemas--${name}`;

// One page for all, because loading Storybook takes longer than a sample does.
let page: Page;
let errors: string[];

test.beforeAll(async ({ browser }) => {
  page = await browser.newPage();
  errors = collectErrors(page);
  await openStory(page, idOf('your-own'));
});
test.afterEach(() => expect(errors.splice(0)).toEqual([]));
test.afterAll(() => page.close());

/** Plays a story from its skeleton to its end, and gives the sum of its layout shifts. */
async function shiftOf(story: string, args: object = {}, theme = 'light'): Promise<number> {
  // Storybook does nothing for the story that is already open.
  if (page.url().includes(idOf(story))) await show(page, 'components-skeleton--live');
  await show(page, idOf(story), theme);
  await emit(page, 'updateStoryArgs', {
    storyId: idOf(story),
    updatedArgs: { tokensPerSecond: 80, ...args },
  });
  await expectPlayer(page, 'pending');
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
  const meter = await measureLayoutShift(page);
  // Not a real click, which would excuse the shifts of the next half second.
  await page.getByRole('button', { name: 'Play' }).dispatchEvent('click');
  await expectPlayer(page, 'complete');
  await expect(page.locator('.fs-auto :is(.fs-skeleton, [style*=translate])')).toHaveCount(0);
  const shift = await meter();
  test.info().annotations.push({ type: 'layout shift', description: shift.toFixed(4) });
  return shift;
}

const demoArgs = (name: keyof typeof DEMO) => ({
  schema: DEMO[name][0].toJSONSchema(),
  value: DEMO[name][1],
});

for (const [width, theme] of [
  [1280, 'light'],
  [360, 'dark'],
] as const) {
  test.describe(`at ${width} px, ${theme}`, () => {
    test.beforeAll(() => page.setViewportSize({ width, height: 800 }));

    for (const name of SCHEMAS) {
      test(`${name} shifts by less than 0.05, fits, and is accessible`, async () => {
        expect(await shiftOf(name, {}, theme)).toBeLessThan(0.05);
        await expect(page.locator('.fs-auto h2')).toHaveCount(1);
        await expect(page.locator('.fs-auto [data-status=invalid]')).toHaveCount(0);
        await expectNoOverflow(page);
        await expectAccessible(page, '.fs-auto');
        await scrub(page, 0.5);
        await expectNoOverflow(page);
      });
    }

    for (const name of Object.keys(DEMO) as (keyof typeof DEMO)[]) {
      test(`the demo's ${name} shifts by less than 0.05`, async () => {
        expect(await shiftOf('your-own', demoArgs(name), theme)).toBeLessThan(0.05);
        await expectNoOverflow(page);
      });
    }
  });
}

test.describe('where text pushes most', () => {
  test.beforeAll(() => page.setViewportSize({ width: 360, height: 800 }));

  test('nothing jumps for a reader who prefers reduced motion', async () => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    expect(await shiftOf('your-own', demoArgs('listing'))).toBeLessThan(0.05);
    await page.emulateMedia({ reducedMotion: null });
  });

  test('the meter sees the shifts of the form, which does not glide', async () => {
    expect(await shiftOf('your-own', { ...demoArgs('answer'), variant: 'form' })).toBeGreaterThan(
      0.05,
    );
  });
});
