import { expect } from '@playwright/test';
import { buildSync } from 'esbuild';
import express from 'express';
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { inBrowser, install } from '../../new-user';
import { inTempFolder, pack, run } from '../../project';

const add = (folder: string, ...packages: string[]) =>
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...packages);

/** Each builds the app, and returns the folder of the site. */
const bundlers: Record<string, (folder: string) => string> = {
  vite(folder) {
    run(folder, process.execPath, 'node_modules/vite/bin/vite.js', 'build', '--logLevel=error');
    return 'dist';
  },
  esbuild(folder) {
    const options = { bundle: true, splitting: true, format: 'esm', jsx: 'automatic' } as const;
    buildSync({ ...options, absWorkingDir: folder, entryPoints: ['main.jsx'], outdir: 'bundle' });
    const page = readFileSync(join(folder, 'index.html'), 'utf8').replace('main.jsx', 'main.js');
    writeFileSync(join(folder, 'bundle/index.html'), page);
    return 'bundle';
  },
  next(folder) {
    run(folder, process.execPath, 'node_modules/next/dist/bin/next', 'build');
    return 'out';
  },
};

/** Builds the app with each bundler, and looks for `selectors` in the finished answer. */
async function expectInEachBuild(folder: string, selectors: string[]): Promise<void> {
  for (const [name, build] of Object.entries(bundlers)) {
    const site = express.static(join(folder, build(folder)));
    const server = express().use(site).listen(0, '127.0.0.1');
    await once(server, 'listening');
    try {
      await inBrowser(async (page) => {
        await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
        for (const selector of selectors) {
          const found = page.locator(`.fs-markdown[data-status=complete] ${selector}`).first();
          await expect(found, name).toBeVisible({ timeout: 60_000 });
        }
      });
    } finally {
      server.close();
    }
  }
}

/** Versions of marked that can work give the same page, and the others say which is needed. */
function tryVersionsOfMarked(folder: string): void {
  const render = () => execFileSync(process.execPath, ['server.js'], { cwd: folder }).toString();
  const newest = render();
  assert.match(newest, /<strong>注意：<\/strong><code>a &lt; b<\/code>/);
  for (const major of [2, 4, 12, 14, 15, 16, 17]) {
    add(folder, `marked@${major}`);
    if (major < 15) assert.match(render(), /needs marked 15 or later/);
    else assert.equal(render(), newest);
  }
}

async function tryMarkdown(folder: string): Promise<void> {
  cpSync(new URL('markdown-app', import.meta.url), folder, { recursive: true });
  install(folder, pack(folder), 'react@19', 'react-dom@19', 'marked@18', 'vite@8', 'next@16');
  for (const name of ['katex', 'shiki']) assert(!existsSync(join(folder, 'node_modules', name)));
  await expectInEachBuild(folder, ['strong', '.fs-tex', 'pre']);

  add(folder, 'katex@0.16', 'shiki@2');
  cpSync(join(folder, 'plugins-on.js'), join(folder, 'plugins.js'));
  await expectInEachBuild(folder, ['math', 'pre [style*=keyword]']);
  tryVersionsOfMarked(folder);
}

export default (): Promise<void> => inTempFolder(tryMarkdown);
