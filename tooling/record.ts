// Records the README's animation from the demo: `npm run record`.
import { expect, type Page } from '@playwright/test';
import { join } from 'node:path';
import sharp from 'sharp';
import { withDemo } from './demo';
import { inBrowser } from './new-user';
import { root } from './project';

const FRAME_MS = 70;
const LAST_FRAME_MS = 2000;

/** Plans a trip, edits its title, and asks for one day again. */
async function act(page: Page): Promise<void> {
  const finished = () =>
    expect(page.getByRole('button', { name: 'Ask again' }).first()).toBeEnabled({
      timeout: 60_000,
    });
  await finished();
  await page.getByRole('textbox', { name: 'Title' }).focus();
  await page.keyboard.press('End');
  await page.keyboard.type(', on foot', { delay: 90 });
  await page.waitForTimeout(400);
  await page.getByRole('button', { name: 'Ask again' }).nth(1).click();
  await finished();
  await page.waitForTimeout(400);
}

async function record(page: Page, url: string): Promise<void> {
  await page.setViewportSize({ width: 1200, height: 800 });
  await page.goto(`${url}/?speed=60`);
  const box = (await page.locator('.panel').boundingBox())!;
  const area = {
    left: Math.round(box.x) - 12,
    top: Math.round(box.y) - 12,
    width: Math.round(box.width) + 24,
    height: Math.round(box.height) + 24,
  };

  const frames: { png: Buffer; at: number }[] = [];
  const devtools = await page.context().newCDPSession(page);
  devtools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    devtools.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
    const frame = { png: Buffer.from(data, 'base64'), at: metadata.timestamp! * 1000 };
    // A frame that comes too soon takes the place of the last one, so that a pause shows the latest.
    const last = frames.at(-1);
    if (last && frame.at - last.at < FRAME_MS) last.png = frame.png;
    else frames.push(frame);
  });
  await devtools.send('Page.startScreencast', { format: 'png' });
  await act(page);
  await devtools.send('Page.stopScreencast');

  const pictures = await Promise.all(frames.map(({ png }) => sharp(png).extract(area).toBuffer()));
  const delay = frames.map(({ at }, i) =>
    Math.round((frames[i + 1]?.at ?? at + LAST_FRAME_MS) - at),
  );
  await sharp(pictures, { join: { animated: true } })
    .gif({ delay, dither: 0, interFrameMaxError: 4 })
    .toFile(join(root, 'docs/trip.gif'));
}

await withDemo({ FIELDSTREAM_SCRIPTED: '1' }, (url) => inBrowser((page) => record(page, url)));
