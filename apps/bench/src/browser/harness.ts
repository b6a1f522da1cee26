import { chromium } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../../../tooling/chromium.mjs';
import type { ContenderName } from '../page/main';
import { startServer } from './server';

export interface RunOptions {
  /** How many times slower the CPU is made. */
  slowdown?: number;
  /** Throttles the plain page. */
  everyMs?: number;
  countRenders?: boolean;
}

export type Harness = Awaited<ReturnType<typeof startHarness>>;
export type Sample = Awaited<ReturnType<Harness['measure']>>;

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
    const { slowdown = 1, everyMs = 0, countRenders } = options;
    const page = await (await browser.createBrowserContext()).newPage();
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    if (countRenders) {
      await page.evaluateOnNewDocument(
        readFileSync(new URL('count-renders.js', import.meta.url), 'utf8'),
      );
    }
    const query = new URLSearchParams({ contender, stream, everyMs: `${everyMs}` });
    await page.goto(`${server.origin}/?${query}`);
    await page.waitForFunction('window.probe');
    // Lets the browser finish opening the page, which competes for the same cores.
    await sleep(1000);
    const devtools = await page.createCDPSession();
    // The thread's own time leaves out waiting for a core, for profiling on a busy machine.
    const timeDomain = process.argv.includes('--thread-time') ? 'threadTicks' : 'timeTicks';
    await devtools.send('Performance.enable', { timeDomain });
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });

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
      const paintedAt = await page.evaluate(() => probe.run());
      const taskMs = ((await metric('TaskDuration')) - before) * 1000;
      if (errors[0]) throw errors[0];
      return { taskMs, wallMs: paintedAt - startedAt, lagMs: paintedAt - server.lastTokenAt() };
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
    const { longTasks, updates, renders = 0 } = await page.evaluate(() => ({ ...probe }));
    const text = await page.$eval('main', (main) => main.textContent);
    await page.browserContext().close();
    const updatesPerSecond = (updates * 1000) / timing.wallMs;
    return { ...timing, updatesPerSecond, heap, longTasks, renders, text };
  }

  async function close() {
    await browser.close();
    server.close();
  }
  return { add: server.add, open, measure, close };
}
