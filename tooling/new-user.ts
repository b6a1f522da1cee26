import { chromium, expect, type Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import assert from 'node:assert';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import { launchOptions } from './chromium.mjs';
import { codeBlocks, root, run } from './project';

/** Makes `folder` a new app with these packages. */
export function install(folder: string, ...packages: string[]): void {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...packages);
}

/** Runs `work` on a page in Chromium, and fails on any console error or warning. */
export async function inBrowser(work: (page: Page) => Promise<void>): Promise<void> {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (log) => {
      const { url } = log.location();
      // The browser asks for an icon by itself, and an empty app has none.
      if (!/error|warning/.test(log.type()) || url.endsWith('/favicon.ico')) return;
      faults.push(`${log.text()} (${url})`);
    });
    await work(page);
    assert.deepStrictEqual(faults, []);
  } finally {
    await browser.close();
  }
}

const CLIENT = `
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import App from './app';
hydrateRoot(document.querySelector('main')!, <StrictMode><App /></StrictMode>);`;

const SERVER = `
import { writeFileSync } from 'node:fs';
import { renderToString } from 'react-dom/server';
import App from './app';
writeFileSync('index.html', '<!doctype html><meta charset="utf-8">' +
  '<link rel="stylesheet" href="client.css"><main>' + renderToString(<App />) +
  '</main><script src="client.js"></script>');`;

/**
 * Installs the package from `spec` with no optional peer but React. The README's first example must
 * then compile, render skeletons on a server, hydrate and stream.
 */
export async function tryReadmeExample(folder: string, spec: string, react: 18 | 19) {
  const peers = ['react', 'react-dom', '@types/react'].map((name) => `${name}@${react}`);
  install(folder, spec, 'zod@4', ...peers);
  const installed = readdirSync(join(folder, 'node_modules'));
  const optional = Object.keys(manifest.peerDependencies).map((name) => name.split('/')[0]!);
  assert.deepStrictEqual(
    optional.filter((name) => installed.includes(name)),
    ['react'],
  );

  const files = { app: codeBlocks('README.md')[0]!.code, client: CLIENT, server: SERVER };
  for (const [name, code] of Object.entries(files))
    writeFileSync(join(folder, `${name}.tsx`), code);
  // Without skipLibCheck, so that our own declarations are checked too.
  const flags = '--noEmit --strict --jsx react-jsx --module nodenext --target es2022'.split(' ');
  run(folder, join(root, 'node_modules/.bin/tsc'), ...flags, 'app.tsx');

  const common = { absWorkingDir: folder, outdir: '.', bundle: true, jsx: 'automatic' } as const;
  buildSync({ ...common, entryPoints: ['client.tsx'] });
  buildSync({
    ...common,
    entryPoints: ['server.tsx'],
    platform: 'node',
    outExtension: { '.js': '.cjs' },
  });
  run(folder, process.execPath, 'server.cjs');
  assert.match(readFileSync(join(folder, 'index.html'), 'utf8'), /data-status="idle"/);
  const plain = ['', '/react', '/ui', '/ui/devtools', '/server', '/testing'];
  const imports = plain.map((entry) => `import 'fieldstream${entry}';`).join('');
  run(folder, process.execPath, '--input-type=module', '--eval', imports);

  await inBrowser(async (page) => {
    await page.goto(`file://${join(folder, 'index.html')}`);
    // Watching starts first, or a slow machine could miss the moment.
    const midStream = page.waitForFunction(
      `document.querySelector('h1[data-status=complete]') && document.querySelector('[data-status=pending]')`,
    );
    await Promise.all([midStream, page.getByRole('button').first().click()]);
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 30_000 });
    await expect(page.locator('[data-status]:not([data-status=complete])')).toHaveCount(0);
  });
}
