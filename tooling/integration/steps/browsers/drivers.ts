// Debian's Firefox and WebKit. Playwright drives only builds of its own, which it downloads.
import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { launch } from 'puppeteer-core';
import { aptInstall, which } from '../../../chromium.mjs';
import { freePort } from '../../serve';

export interface Browser {
  version: string;
  goto(url: string): Promise<unknown>;
  /** The value of a JavaScript expression in the page. */
  evaluate(expression: string): Promise<unknown>;
  close(): Promise<unknown>;
}

/** The first of `names` on PATH, after installing `packages` if there is none. */
function program(names: string[], packages: string[]): string {
  if (!which(...names)) aptInstall(...packages);
  const path = which(...names);
  if (!path) throw new Error(`Install Debian's ${packages.join(' and ')} to get ${names[0]}.`);
  return path;
}

export async function firefox(): Promise<Browser> {
  const executablePath = program(['firefox-esr', 'firefox'], ['firefox-esr']);
  const browser = await launch({ browser: 'firefox', executablePath, timeout: 120_000 });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    close: () => browser.close(),
  };
}

/** WebKitGTK has no headless mode, so it gets a virtual display. */
export async function webkit(): Promise<Browser> {
  const driver = program(['WebKitWebDriver'], ['webkit2gtk-driver']);
  const display = program(['xvfb-run'], ['xvfb', 'xauth']);
  const port = await freePort();
  // A group of its own, so that the display and the browser end with it.
  const group = spawn(display, ['--auto-servernum', driver, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const exited = once(group, 'exit');
  const close = () => (process.kill(-group.pid!), exited);

  async function command(path: string, body?: object) {
    const init = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    const ready = () => command('/status').then(({ ready }) => ready, String);
    await expect.poll(ready, { timeout: 60_000 }).toBe(true);
    const { sessionId, capabilities } = await command('/session', { capabilities: {} });
    const session = `/session/${sessionId}`;
    return {
      version: `WebKitGTK ${capabilities.browserVersion}`,
      goto: (url) => command(`${session}/url`, { url }),
      evaluate: (expression) =>
        command(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
