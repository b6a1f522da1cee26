import { expect, type Page } from '@playwright/test';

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
