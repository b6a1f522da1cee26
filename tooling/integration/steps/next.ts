import { expect } from '@playwright/test';
import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { inBrowser, install } from '../../new-user';
import { inTempFolder, pack, run } from '../../project';

const PORT = '4393';
const PACKAGES = `next@16 react@19 react-dom@19 babel-plugin-react-compiler@1 ai@6 zod@4
  typescript@5 @types/react@19 @types/node@20`.split(/\s+/);

/** Builds and serves an App Router app with the React Compiler on, and streams on both hooks. */
async function tryNext(folder: string, tarball: string): Promise<void> {
  cpSync(new URL('next-app', import.meta.url), folder, { recursive: true });
  install(folder, tarball, ...PACKAGES);
  const next = 'node_modules/next/dist/bin/next';
  run(folder, process.execPath, next, 'build');

  const server = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', PORT], {
    cwd: folder,
    stdio: 'inherit',
  });
  try {
    const url = `http://127.0.0.1:${PORT}`;
    const html = () => fetch(url).then((response) => response.text(), String);
    await expect.poll(html, { timeout: 60_000 }).toContain('data-status="idle"');

    await inBrowser(async (page) => {
      await page.goto(url, { waitUntil: 'networkidle' });
      for (const id of ['#patches', '#text']) {
        const part = page.locator(id);
        await part.getByRole('button').click();
        await expect(part.locator('h1')).toHaveAttribute('data-status', 'complete');
        await expect(part.locator('output')).toHaveText('streaming');
        await expect(part.locator('output')).toHaveText('complete', { timeout: 30_000 });
        await expect(part.locator('li')).toHaveText(['Walk the old town', 'Cross the river']);
      }
      assert.equal(await page.locator('#compiled').textContent(), 'true', 'the compiler ran');
    });
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

export default (): Promise<void> => inTempFolder((folder) => tryNext(folder, pack(folder)));
