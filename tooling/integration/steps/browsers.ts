// The demo in Firefox and WebKit. `npm test` covers Chromium.
import { expect } from '@playwright/test';
import { withDemo } from '../../demo';
import { firefox, webkit, type Browser } from './browsers/drivers';

const COLLECT_ERRORS = `void (window.errors = [],
  addEventListener('error', (event) => errors.push(event.message)),
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason))))`;

async function tryDemo(browser: Browser, url: string): Promise<void> {
  const until = (expression: string) =>
    expect
      .poll(() => browser.evaluate(`!!(${expression})`), {
        message: `${browser.version}: ${expression}`,
        timeout: 90_000,
        intervals: [50],
      })
      .toBe(true);
  const has = (selector: string) => `document.querySelector(${JSON.stringify(selector)})`;
  const says = (text: string) => `${has('.panel-body')}?.textContent.includes('${text}')`;
  const status = (value: string) => has(`.panel-bar .fs-status[data-status=${value}]`);

  async function click(text: string) {
    const button = `[...document.querySelectorAll('button:enabled')]
      .find((button) => button.textContent.includes('${text}'))`;
    await until(button);
    await browser.evaluate(`${button}.click()`);
  }
  async function visit(path: string, steps: () => Promise<void>) {
    await browser.goto(url + path);
    await browser.evaluate(COLLECT_ERRORS);
    await steps();
    expect(await browser.evaluate('window.errors ?? []')).toEqual([]);
  }
  /** Sees a finished field beside a skeleton, and then the end. */
  async function streams(lastWords: string) {
    await until(`${has('.panel-body [data-status=complete]')} && ${has('.fs-skeleton')}`);
    await until(`${says(lastWords)} && !${has('.fs-skeleton, [aria-busy=true]')}`);
  }

  await visit('/?speed=50', async () => {
    await streams('leave by the tunnels.');
    await click('Ask again');
    await until(`${says('Squares and shops')} && ${status('complete')}`);
    await click('useStreamingObject');
    await streams('leave by the tunnels.');
  });
  await visit('/chat?speed=30', async () => {
    await click('One day in Kyoto');
    await streams('Washrooms often have none.');
  });
  await visit('/auto?speed=40', async () => {
    await click('Listing');
    await streams('uncoated');
  });
  await visit('/answer?speed=150', async () => {
    await click('How can a browser');
    await until(`${has('.answer table')} && ${status('complete')}`);
  });
  await visit('/article?speed=25', async () => {
    await click('sourdough');
    await until(says('Flour, water'));
    await click('Cut the connection');
    await until(status('reconnecting'));
    await until(status('streaming'));
  });
  // Opening the page again picks the same stream up.
  await visit('/article', () => until(`${says('two or three feeds.')} && ${status('complete')}`));
}

export default (): Promise<void> =>
  withDemo({ FIELDSTREAM_SCRIPTED: '1' }, async (url) => {
    for (const open of [firefox, webkit]) {
      const browser = await open();
      await tryDemo(browser, url).finally(browser.close);
      console.log(`${browser.version} streams the demo`);
    }
  });
