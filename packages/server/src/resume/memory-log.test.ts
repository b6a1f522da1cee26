import { afterEach, expect, it, vi } from 'vitest';
import { logContract } from '../../test/log-contract';
import { memoryLog } from './memory-log';

afterEach(() => void vi.useRealTimers());

logContract(() => {
  const log = memoryLog();
  return [log, log];
});

it('refuses new streams when full, until old ones expire untouched', async () => {
  vi.useFakeTimers();
  const log = memoryLog({ maxSize: 4 });
  await log.append('a', 0, ['1234'], 100);
  await expect(log.append('b', 0, ['1'], 100)).rejects.toMatchObject({ code: 'limit' });
  expect(await log.append('a', 1, ['5'], 200)).toBe(true);
  await vi.advanceTimersByTimeAsync(200);
  expect(vi.getTimerCount()).toBe(0);
  expect(await log.append('b', 0, ['1'], 100)).toBe(true);
});
