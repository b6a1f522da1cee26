import { chromium } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../../../tooling/chromium.mjs';
import type { ContenderName } from '../page/main';
import { startServer } from './server';

interface RunOptions {
  /** How text reaches the page: over HTTP, or from inside it, one chunk for each token. */
  delivery?: string;
  countRenders?: boolean;
}

export async function startHarness() {
  const server = await startServer();
  const { executablePath = chromium.executablePath(), args } = launchOptions();
  // Playwright always inspects the network, which doubles what each chunk costs the main thread.
  const browser = await launch({
    executablePath,
    args: process.getuid?.() === 0 ? [...args, '--no-sandbox'] : args,
    networkEnabled: process.argv.includes('--inspect-network'),
    defaultViewport: { width: 1280, height: 800 },
    protocolTimeout: 600_000,
  });
  console.log(`${await browser.version()}\n`);

  /** A new page that is ready to run one contender on one stream. */
  async function open(contender: ContenderName, stream: string, options: RunOptions = {}) {
    const { delivery = 'http', countRenders } = options;
    const page = await (await browser.createBrowserContext()).newPage();
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    if (countRenders) {
      await page.evaluateOnNewDocument(
        readFileSync(new URL('count-renders.js', import.meta.url), 'utf8'),
      );
    }
    await page.goto(`${server.origin}/?${new URLSearchParams({ contender, stream, delivery })}`);
    // Lets the browser finish opening the page, which competes for the same cores.
    await sleep(1000);
    const devtools = await page.createCDPSession();
    await devtools.send('Performance.enable');

    async function metric(name: string): Promise<number> {
      const { metrics } = await devtools.send('Performance.getMetrics');
      return metrics.find((entry) => entry.name === name)!.value;
    }
    async function heapMb(): Promise<number> {
      await devtools.send('HeapProfiler.collectGarbage');
      return (await metric('JSHeapUsedSize')) / 1e6;
    }
    async function run() {
      const [before, startedAt] = [await metric('TaskDuration'), Date.now()];
      const paintedAt = await page.evaluate(() => ((probe.longTasks = []), probe.run()));
      const taskMs = ((await metric('TaskDuration')) - before) * 1000;
      if (errors[0]) throw errors[0];
      const lastTokenAt = (await page.evaluate(() => probe.lastTokenAt)) ?? server.lastTokenAt();
      return { taskMs, wallMs: paintedAt - startedAt, lagMs: paintedAt - lastTokenAt };
    }
    return { page, devtools, metric, heapMb, run };
  }

  async function measure(contender: ContenderName, stream: string, options?: RunOptions) {
    const { page, devtools, metric, heapMb, run } = await open(contender, stream, options);
    const profile = process.argv.includes('--profile');
    if (profile) await devtools.send('Profiler.enable').then(() => devtools.send('Profiler.start'));
    const timing = await run();
    if (profile) {
      const { profile } = await devtools.send('Profiler.stop');
      writeFileSync(`dist/${contender}.cpuprofile`, JSON.stringify(profile));
      for (const part of ['Task', 'Script', 'RecalcStyle', 'Layout']) {
        console.log(contender, part, Math.round((await metric(`${part}Duration`)) * 1000), 'ms');
      }
    }
    const heap = await heapMb();
    const { longTasks, renders = 0 } = await page.evaluate(() => ({ ...probe }));
    const text = await page.$eval('main', (main) => main.textContent);
    await page.browserContext().close();
    return { ...timing, heap, longTasks, renders, text };
  }

  async function close() {
    await browser.close();
    server.close();
  }
  return { add: server.add, open, measure, close };
}

/** The value of `--name=value` on the command line. */
export const flag = (name: string): string | undefined =>
  process.argv.find((arg) => arg.startsWith(`--${name}=`))?.split('=')[1];
