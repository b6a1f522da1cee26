import { expect, it } from 'vitest';
import { pass, running, server, withFakeTimers } from '../../test/handler';
import { append, client } from '../../test/streams';
import type { StreamLog } from './log';
import { memoryLog } from './memory-log';

withFakeTimers();

/** One instance's view of a log, which can be cut off before or after its writes land. */
function flaky(inner: StreamLog) {
  const link = { down: false, losesReplies: false };
  const log: StreamLog = {
    async append(...args) {
      if (link.down) throw new Error('down');
      const appended = await inner.append(...args);
      if (appended && link.losesReplies) throw new Error('no reply');
      return appended;
    },
    read: (...args) => (link.down ? Promise.reject(new Error('down')) : inner.read(...args)),
    subscribe: inner.subscribe,
  };
  return { link, log };
}

it('fails followers within the lease when the producer is cut off, and shuts it out', async () => {
  const shared = memoryLog();
  const { link, log } = flaky(shared);
  const { id, source, signal } = await running({ log });
  const other = server({ log: shared });
  const { seen } = client(await other.get(id));
  await pass(60_000);
  expect(seen.error).toBeUndefined();

  link.down = true;
  await pass(10_000);
  expect(seen).toMatchObject({ value: 'a', error: { code: 'server' } });

  link.down = false;
  source.push(append('late'));
  await pass(30);
  expect(signal().aborted).toBe(true);
  expect(await client(await other.get(id)).done).toMatchObject({ value: 'a', error: seen.error });
});

it.each(['down', 'losesReplies'] as const)(
  'recovers exactly once from a log that %s',
  async (fault) => {
    const { link, log } = flaky(memoryLog());
    const { first, source } = await running({ log });
    link[fault] = true;
    for (const token of 'bcde') {
      source.push(append(token));
      await pass(1900);
    }
    link[fault] = false;
    await pass(20_000);
    source.end();
    expect(await first.done).toMatchObject({ value: 'abcde', error: undefined });
  },
);

it('gives up on a long outage, and starts no work during it', async () => {
  const { link, log } = flaky(memoryLog());
  const { id, first, source, signal, start, post, get, stop } = await running({ log });
  link.down = true;
  source.push(append('b'));
  await pass(14_000);
  expect(first.seen).toMatchObject({ value: 'a', error: { code: 'server' } });
  expect(signal().aborted).toBe(true);
  for (const response of [await post(), await get(id), await stop(id)]) {
    expect(response.status).toBe(503);
  }
  expect(start).toHaveBeenCalledOnce();
});

it('says expired when the log has lost the stream', async () => {
  let inner = memoryLog();
  const log: StreamLog = {
    append: (...args) => inner.append(...args),
    read: (...args) => inner.read(...args),
    subscribe: (...args) => inner.subscribe(...args),
  };
  const { first, source, signal } = await running({ log });
  inner = memoryLog();
  source.push(append('b'));
  await pass(10_000);
  expect(first.seen).toMatchObject({ value: 'a', error: { code: 'expired' } });
  expect(signal().aborted).toBe(true);
});
