import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

it('settles every spoiled or endless stream within a heap of 256 MB', async () => {
  const main = fileURLToPath(new URL('../test/fuzz/main.ts', import.meta.url));
  const args = ['--max-old-space-size=256', '--import', 'tsx', main, '1000'];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  // The bodies get past the first checks, and far enough to end in each of these ways.
  expect(Object.keys(JSON.parse(stdout))).toEqual(
    expect.arrayContaining(['complete', 'bad-patch', 'limit', 'invalid', 'network', 'truncated']),
  );
}, 300_000);
