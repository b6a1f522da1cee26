import { expect as strictly, type Page } from '@playwright/test';
import type { ScriptedModel } from './model';

const expect = strictly.configure({ timeout: 30_000 });

export interface Abilities {
  /** Its source cannot tell that a field is finished before the stream is, nor streams list items. */
  finishesLate?: boolean;
}

/** Steps the model through its answer, and checks the shared card at each pause. */
export async function watchTrip(
  page: Page,
  model: ScriptedModel,
  { finishesLate = false }: Abilities = {},
): Promise<void> {
  const card = page.locator('article');
  const [title, km, days] = [card.locator('> h2'), card.locator('> span'), card.locator('p')];

  await expect(title).toHaveText('Porto on');
  await expect(title).toHaveAttribute('data-status', 'streaming');

  // The model has written 12 of 12.5.
  model.proceed();
  await expect(title).toHaveText('Porto on foot');
  // Long enough for those digits to arrive, so that they would be seen.
  await page.waitForTimeout(500);
  await expect(km).toHaveAttribute('data-status', 'pending');

  model.proceed();
  await expect(km).toHaveText('12.5');
  await expect(days.first()).toHaveText('Walk the old town');
  if (!finishesLate) {
    await expect(days.nth(1)).toHaveText('Cross the');
    await expect(days.nth(1)).toHaveAttribute('data-status', 'streaming');
    await expect(days.first()).toHaveAttribute('data-status', 'complete');
    await expect(title).toHaveAttribute('data-status', 'complete');
  }

  model.proceed();
  await expect(days).toHaveText(['Walk the old town', 'Cross the river']);
  await expect(card.locator('[data-status]:not([data-status=complete])')).toHaveCount(0);
}
