import { getRequestListener } from '@hono/node-server';
import { chromium, expect, type Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { launchOptions } from '../../chromium.mjs';
import { install } from '../../new-user';
import { inTempFolder, pack, root } from '../../project';

type Build = 'released' | 'fieldstream';
type ServerEntry = typeof import('fieldstream/server');

const RELEASE = '54b590e';
const FIXTURE = join(root, 'packages/server/test/released.json');
const COUNT = 100;
const WHOLE = Array.from({ length: COUNT }, (_, index) => index).join(' ');

const servers: Server[] = [];

async function listen(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** An API on an origin of its own, which allows just the headers that the released client sends. */
async function serveApi(folder: string) {
  const load = (build: Build): Promise<ServerEntry> =>
    import(pathToFileURL(join(folder, 'node_modules', build, 'dist/server.js')).href);
  const builds = { released: await load('released'), fieldstream: await load('fieldstream') };
  const log = builds.released.memoryLog();
  const api = { url: '', build: 'released' as Build, runs: [] as string[] };

  const mount = ({ createStreamHandler, produceStream }: ServerEntry) => {
    const start = (count: number) =>
      produceStream({ numbers: [] as number[] }, async ({ numbers }, { signal }) => {
        const run = api.runs.push('running') - 1;
        while (numbers.length < count && !signal.aborted) {
          await setTimeout(20, numbers.push(numbers.length));
        }
        api.runs[run] = signal.aborted ? 'stopped' : 'finished';
      });
    return getRequestListener(createStreamHandler({ log, start }), {
      overrideGlobalObjects: false,
    });
  };
  const mounted = { released: mount(builds.released), fieldstream: mount(builds.fieldstream) };
  api.url = await listen((request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-allow-headers', 'content-type, last-event-id');
    response.setHeader('access-control-allow-methods', 'POST, GET, DELETE');
    if (request.method === 'OPTIONS') response.end();
    else void mounted[api.build](request, response);
  });
  const server = servers.at(-1)!;
  return Object.assign(api, { cut: () => server.closeAllConnections() });
}

/** Serves the page of each build under its name, on one origin, so that they share storage. */
function servePages(folder: string): Promise<string> {
  const pageOf = (build: Build) => {
    const options = {
      absWorkingDir: folder,
      bundle: true,
      write: false,
      alias: { build },
    } as const;
    const [script] = buildSync({ ...options, entryPoints: ['page.js'] }).outputFiles;
    return `<main></main><script>${script!.text.replaceAll('<script', '\\x3cscript')}</script>`;
  };
  const pages = { released: pageOf('released'), fieldstream: pageOf('fieldstream') };
  return listen(({ url }, response) => {
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.end(url!.startsWith('/released') ? pages.released : pages.fieldstream);
  });
}

async function tryPairs(folder: string, page: Page): Promise<void> {
  const [api, site] = [await serveApi(folder), await servePages(folder)];
  const output = page.locator('output');
  const shows = (status: string) => expect(output).toHaveClass(status, { timeout: 30_000 });

  for (const [client, server] of [
    ['released', 'fieldstream'],
    ['fieldstream', 'released'],
  ] as const) {
    const submit = async (count: number) => {
      await page.evaluate(`void submit(${count})`);
      await expect(output).toContainText('0 1 2', { timeout: 30_000 });
    };
    Object.assign(api, { build: server, runs: [] });
    await page.goto(`${site}${client}?api=${api.url}`);
    await output.waitFor({ state: 'attached' });
    await submit(10_000);
    await page.evaluate('stop()');
    await expect.poll(() => api.runs).toEqual(['stopped']);

    await submit(COUNT);
    api.cut();
    await shows('complete');
    await expect(output).toHaveText(WHOLE);

    // A deployment in mid-stream: each side now opens what the other build has stored.
    await submit(COUNT);
    api.build = client;
    await page.goto(`${site}${server}?api=${api.url}`);
    await shows('complete');
    await expect(output).toHaveText(WHOLE);
    assert.deepStrictEqual(api.runs, ['stopped', 'finished', 'finished']);
    console.log(`client ${client}, server ${server}: stop, reconnect, and reload into the other`);
  }
}

/** Builds the release from git, and runs its client and its server against today's other side. */
export default (): Promise<void> =>
  inTempFolder(async (folder) => {
    cpSync(new URL('released-app', import.meta.url), folder, { recursive: true });
    const released = `released@git+${pathToFileURL(root)}#${RELEASE}`;
    install(folder, pack(folder), released, 'react@19', 'react-dom@19', 'jsdom@29');

    const recorded = execFileSync(process.execPath, ['record.js'], { cwd: folder }).toString();
    assert.deepStrictEqual(JSON.parse(readFileSync(FIXTURE, 'utf8')), JSON.parse(recorded));

    const browser = await chromium.launch(launchOptions());
    try {
      await tryPairs(folder, await browser.newPage());
    } finally {
      await browser.close();
      for (const server of servers) server.close().closeAllConnections();
    }
  });
