import { expect, it, vi } from 'vitest';
import type { StreamLog } from '../src';
import { until } from './streams';

/** What every StreamLog must do. `open` gives two views of one store. */
export function logContract(open: () => [StreamLog, StreamLog]): void {
  const TTL = 60_000;

  it('appends only at the length that the writer expects', async () => {
    const [[one, other], key] = [open(), crypto.randomUUID()];
    expect(await one.append(key, 1, ['early'], TTL)).toBe(false);
    expect(await one.append(key, 0, ['', '🍵\n'], TTL)).toBe(true);
    const race = [one.append(key, 2, ['c'], TTL), other.append(key, 2, ['c'], TTL)];
    expect((await Promise.all(race)).sort()).toEqual([false, true]);
    expect(await other.read(key, 0, 10)).toEqual(['', '🍵\n', 'c']);
    expect(await other.read(key, 1, 1)).toEqual(['🍵\n']);
    expect(await other.read(key, 3, 1)).toEqual([]);
  });

  it('expires as the last append said, even an empty one', async () => {
    const [[log], key] = [open(), crypto.randomUUID()];
    await log.append(key, 0, ['a'], TTL);
    expect(await log.append(key, 1, [], 20.5)).toBe(true);
    await until(async () => expect(await log.read(key, 0, 1)).toEqual([]));
    expect(await log.append(key, 1, ['late'], TTL)).toBe(false);
  });

  it('tells subscribers of an append from elsewhere', async () => {
    const [[one, other], key] = [open(), crypto.randomUUID()];
    const [gone, seen] = [vi.fn(), vi.fn()];
    const leave = other.subscribe(key, gone);
    const unsubscribe = other.subscribe(key, async () => seen(await other.read(key, 0, 9)));
    leave();
    for (const length of [0, 1, 2]) {
      await one.append(key, length, ['a'], TTL);
      await until(() => expect(seen).toHaveBeenCalledWith(Array(length + 1).fill('a')));
    }
    unsubscribe();
    expect(gone).not.toHaveBeenCalled();
  });
}
