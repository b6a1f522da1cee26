// A small open model on llama.cpp's server, through `generate` and a resumable route to Chromium.
import { expect as expectSoon, type Page } from '@playwright/test';
import assert from 'node:assert';
import { withDemo } from '../../demo';
import { startLiveServer, type LiveServer } from '../../live/server';
import { inBrowser } from '../../new-user';
import { startApp } from './live/app';
import { Person } from './live/schema';

const expect = expectSoon.configure({ timeout: 120_000 });

async function drive(page: Page, app: Awaited<ReturnType<typeof startApp>>, live: LiveServer) {
  const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const status = page.locator('.fs-status');
  const about = page.locator('main > p');

  /** Opens a route's page and asks. Returns a count of the model's calls since. */
  async function ask(route: string) {
    const before = app.modelCalls();
    await page.goto(`${app.origin}/${route}#${route}`);
    await click('Ask');
    return () => app.modelCalls() - before;
  }
  async function result(what: string) {
    await expect(status).toHaveAttribute('data-status', /complete|error/);
    assert.equal(await status.getAttribute('data-status'), 'complete', await status.innerText());
    const person = Person.parse(JSON.parse(await page.locator('output').innerText()));
    assert.equal(await about.textContent(), person.about);
    console.log(`${what}: ${JSON.stringify(person)}`);
    return person;
  }
  const growing = () =>
    page.waitForSelector('p[data-status=streaming]:text-matches("\\\\w+ \\\\w+")');

  for (const mode of ['schema', 'json', 'prompt', 'tool']) {
    await ask(mode);
    await result(`${mode} mode`);
  }

  let calls = await ask('fields');
  const first = await result('generateFields');
  assert.equal(calls(), 3);

  await click('Revise');
  await expect.poll(calls).toBe(4);
  const revised = await result('revise');
  assert.notEqual(revised.job, first.job);
  assert.deepStrictEqual({ ...revised, job: first.job }, first);

  await ask('limit');
  await expect(page.locator('output')).toHaveAttribute('data-error', 'truncated');
  await expect(page.locator('h1')).toContainText(/\w/);

  calls = await ask('long');
  await growing();
  const beforeReload = await about.textContent();
  await page.reload();
  assert((await result('after a reload')).about.startsWith(beforeReload!));
  assert.equal(calls(), 1);

  await ask('endless');
  await growing();
  assert.equal(await live.busySlots(), 1);
  await click('Stop');
  await expect(about).toHaveAttribute('data-status', 'interrupted');
  // Left alone, the answer would go on for several times as long as this waits.
  await expect.poll(live.busySlots, { timeout: 3000 }).toBe(0);
}

/** The demo needs only the server's address to take free text. */
async function askTheDemo(page: Page, url: string) {
  await page.goto(`${url}/table`);
  await page.getByLabel('Notes').fill('A taxi on 2026-03-09 cost 12 euros. I have the receipt.');
  await page.getByRole('button', { name: 'Extract' }).click();
  await expect(page.locator('tbody .fs-number[data-status=complete]').first()).toHaveText(/€/);
}

export default async function tryLiveModel(): Promise<void> {
  const live = await startLiveServer();
  try {
    const app = await startApp(live);
    await inBrowser((page) => drive(page, app, live)).finally(app.close);
    const settings = { FIELDSTREAM_BASE_URL: live.baseURL, FIELDSTREAM_SCRIPTED: '' };
    await withDemo(settings, (url) => inBrowser((page) => askTheDemo(page, url)));
  } finally {
    await live.close();
  }
}
