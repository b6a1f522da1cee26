import { readdirSync, readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';

// Tests are listed before the gallery is built, so the titles come from its source.
export const titles: string[] = ['components', 'patterns']
  .map((name) => new URL(`../apps/gallery/src/${name}/`, import.meta.url))
  .flatMap((folder) => readdirSync(folder).map((file) => new URL(file, folder)))
  .map((file) => /title: '((?:Components|Patterns)\/.+)'/.exec(readFileSync(file, 'utf8'))![1]!);

export const idOf = (title: string): string => title.toLowerCase().replace(/\W+/g, '-');
export const hasStates = (title: string): boolean => title.startsWith('Components/');

/** Opens one story by itself, paused, and waits until it is drawn. */
export async function openStory(page: Page, id: string, globals = ''): Promise<void> {
  // The add-on's own axe run would collide with ours.
  const query = `id=${id}&args=autoplay:!false&globals=a11y.manual:!true;${globals}`;
  await page.goto(`/iframe.html?${query}`);
  await expect(page.locator('.panel').first()).toBeVisible();
  if (id.endsWith('--live')) await expectPlayer(page, 'pending');
}

export const expectPlayer = (page: Page, status: string): Promise<void> =>
  expect(page.locator('.player')).toHaveAttribute('data-state', status);

/** Moves a live story to a share of its text, and waits for the commit. It leaves focus alone. */
export async function scrub(page: Page, share: number): Promise<void> {
  await page.getByLabel('Position').evaluate(async (input: HTMLInputElement, share) => {
    // React ignores a value that was set through its own tracker.
    input.valueAsNumber = Math.round(+input.max * share);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  }, share);
  await expectPlayer(page, share < 1 ? 'streaming' : 'complete');
}

/** How many endless animations are running, such as shimmers. */
export const countShimmers = (page: Page): Promise<number> =>
  page.evaluate(
    () =>
      document.getAnimations().filter(({ effect }) => effect!.getTiming().iterations === Infinity)
        .length,
  );

/** Sends an event as Storybook's own panels do, and waits until the story or page is drawn. */
export async function emit(
  page: Page,
  event: string,
  payload: object,
  done = 'storyFinished',
): Promise<void> {
  // Storybook reloads the page to leave a story that is not finished. A docs page has no phase.
  await page.waitForFunction(() => {
    const { phase = 'finished' } = Reflect.get(window, '__STORYBOOK_PREVIEW__').currentRender;
    return phase === 'finished';
  });
  await page.evaluate(
    ([event, payload, done]) => {
      const channel = Reflect.get(window, '__STORYBOOK_ADDONS_CHANNEL__');
      return new Promise<void>((resolve) => {
        channel.once(done, () => resolve());
        channel.emit(event, payload);
      });
    },
    [event, payload, done] as const,
  );
}

/** Goes to a story, paused, or to a docs page, without loading Storybook again. */
export async function show(
  page: Page,
  storyId: string,
  theme = 'light',
  direction = 'ltr',
): Promise<void> {
  if (storyId.endsWith('--docs')) {
    return emit(page, 'setCurrentStory', { storyId, viewMode: 'docs' }, 'docsRendered');
  }
  await emit(page, 'setCurrentStory', { storyId, viewMode: 'story' });
  await emit(page, 'updateGlobals', { globals: { theme, direction } });
  await emit(page, 'updateStoryArgs', { storyId, updatedArgs: { autoplay: false } });
}
