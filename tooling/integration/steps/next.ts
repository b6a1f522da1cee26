import { expect, type Page } from '@playwright/test';
import assert from 'node:assert';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inBrowser } from '../../new-user';
import { run } from '../../project';
import { withModel } from '../model';
import { inApp } from '../recipe-app';
import { adaptPlan, copyRecipe, writeFiles } from '../recipes';
import { withServer, type Start } from '../serve';
import { watchTrip } from '../watch-trip';

const PACKAGES = 'next@16 babel-plugin-react-compiler@1 ai@6 @ai-sdk/openai@3 typescript@5';
const NEXT = 'node_modules/next/dist/bin/next';

/** Makes the Server Action's recipe the page at /action. */
function addAction(folder: string): void {
  copyRecipe(folder, 'Server Action');
  adaptPlan(folder, 'Server Action');
  const plan = readFileSync(join(folder, 'plan.tsx'), 'utf8');
  writeFiles(folder, {
    'page.tsx': `'use client';\nimport { planTrip } from './action';\n${plan}`,
  });
  rmSync(join(folder, 'plan.tsx'));
}

async function streamOnBothHooks(page: Page): Promise<void> {
  for (const id of ['#patches', '#text']) {
    const part = page.locator(id);
    await part.getByRole('button').click();
    await expect(part.locator('h1')).toHaveAttribute('data-status', 'complete');
    await expect(part.locator('output')).toHaveText('streaming');
    await expect(part.locator('output')).toHaveText('complete', { timeout: 30_000 });
    await expect(part.locator('li')).toHaveText(['Walk the old town', 'Cross the river']);
  }
}

/** Builds and serves an App Router app with the React Compiler on. */
async function tryNext(folder: string): Promise<void> {
  cpSync(new URL('next-app', import.meta.url), folder, { recursive: true });
  addAction(join(folder, 'app/action'));
  run(folder, process.execPath, NEXT, 'build');

  const start: Start = (port) => [process.execPath, NEXT, 'start', '-H', '127.0.0.1', '-p', port];
  await withModel((model) =>
    withServer({ folder, start, env: model.env }, async (url) => {
      const html = await (await fetch(url)).text();
      assert.match(html, /data-status="idle"/);
      assert.match(
        html,
        /<h2[^>]*data-status="complete"[^>]*>(<[^>]*>)*Braga/,
        'useFields on a server',
      );

      await inBrowser(async (page) => {
        await page.goto(url, { waitUntil: 'networkidle' });
        await streamOnBothHooks(page);
        assert.equal(await page.locator('#compiled').textContent(), 'true', 'the compiler ran');
        await page.goto(`${url}/action`);
        await watchTrip(page, model);
      });
    }),
  );
}

export default (): Promise<void> => inApp(PACKAGES.split(' '), tryNext);
