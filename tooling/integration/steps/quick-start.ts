// Follows docs/quick-start.md as a stranger would, in a new Vite app and a new Next.js app.
import { expect as expectSoon } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inBrowser } from '../../new-user';
import { codeBlocks, inTempFolder, pack, root, run } from '../../project';
import { withModel } from '../model';
import { writeFiles } from '../recipes';
import { withServer, type Start } from '../serve';

const PAGE = 'docs/quick-start.md';
const expect = expectSoon.configure({ timeout: 120_000 });

/** Runs the page's command that starts with these words. */
function follow(folder: string, opening: string, tarball = ''): void {
  const text = readFileSync(join(root, PAGE), 'utf8');
  const command = /^[^`\n]+/.exec(text.slice(text.indexOf(opening)))![0];
  const words = command.replace(/git\+file:\S+/, tarball).split(' ');
  run(folder, words[0]!, ...words.slice(1));
}

/** Pastes the page's files but those of the other framework. Each names itself on its first line. */
function paste(app: string, others: RegExp): void {
  const files = codeBlocks(PAGE).map(({ code }) => [/^\/\/ (\S+)/.exec(code)![1]!, code] as const);
  writeFiles(app, Object.fromEntries(files.filter(([name]) => !others.test(name))));
}

function watch(folder: string, start: Start): Promise<void> {
  return withModel((model) =>
    withServer({ folder, start, env: model.env }, (url) =>
      inBrowser(async (page) => {
        await page.goto(url);
        const title = page.locator('main').getByRole('heading').first();
        await expect(title).toHaveText('Porto on');
        await expect(page.locator('.fs-skeleton').first()).toBeVisible();
        for (let part = 0; part < 3; part++) model.proceed();
        await expect(page.locator('.fs-status')).toHaveAttribute('data-status', 'complete');
        await expect(page.locator('main')).toContainText(/Porto on foot.*12\.5.*Cross the river/);
      }),
    ),
  );
}

function tryVite(folder: string, tarball: string): Promise<void> {
  const app = join(folder, 'my-app');
  follow(folder, 'npx --yes create-vite');
  follow(app, 'npm install git+', tarball);
  follow(app, 'npm install -D');
  paste(app, /^src\/app\//);
  run(app, 'npm', 'run', 'build');
  const vite = 'node_modules/vite/bin/vite.js';
  return watch(app, (port) => [process.execPath, vite, '--host', '127.0.0.1', '--port', port]);
}

function tryNext(folder: string, tarball: string): Promise<void> {
  const app = join(folder, 'my-app');
  follow(folder, 'npx --yes create-next-app');
  follow(app, 'npm install git+', tarball);
  paste(app, /^vite\./);
  run(app, 'npm', 'run', 'build');
  const next = 'node_modules/next/dist/bin/next';
  return watch(app, (port) => [process.execPath, next, 'start', '-H', '127.0.0.1', '-p', port]);
}

export default async function tryQuickStart(): Promise<void> {
  for (const tryFramework of [tryVite, tryNext]) {
    await inTempFolder((folder) => tryFramework(folder, pack(folder)));
  }
}
