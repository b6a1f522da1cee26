import { expect, it } from 'vitest';
import { pass, running, server, withFakeTimers } from '../../test/handler';
import { append, client } from '../../test/streams';
import type { StreamLog } from './log';
import { memoryLog } from './memory-log';
import { stoppedError } from './produce';
import { failEntry } from './stored';

withFakeTimers();

/** One instance's view of a log, which can be cut off before or after its writes land. */
function flaky(inner: StreamLog) {
  const link = { down: false, losesReplies: false, full: false };
  const log: StreamLog = {
    async append(...args) {
      if (link.down) throw new Error('down');
      if (link.full && args[2].length) throw new Error('out of memory');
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

it.each([0, 130, 499, 1999])(
  'tells a producer that is cut off for a while from a dead one, %i ms into a stream',
  async (offset) => {
    const shared = memoryLog();
    const { link, log } = flaky(shared);
    const { id, first, source } = await running({ log });
    await first.leave();
    const { seen } = client(await server({ log: shared }).get(id));
    await pass(offset);
    link.down = true;
    source.push(append('b'));
    await pass(8900);
    link.down = false;
    await pass(5000 + offset);
    expect(seen).toMatchObject({ value: 'ab', error: undefined });
    link.down = true;
    await pass(10_000);
    expect(seen.error?.code).toBe('server');
  },
);

it('bears a full log for the lease, and fails soon after', async () => {
  const { link, log } = flaky(memoryLog());
  const { first, source, signal } = await running({ log });
  link.full = true;
  source.push(append('b'));
  await pass(9900);
  expect(first.seen.error).toBeUndefined();
  await pass(2100);
  expect(first.seen).toMatchObject({ value: 'a', error: { code: 'server' } });
  expect(signal().aborted).toBe(true);
});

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

/** A log that fails over to a replica, which has only the first entries of a stream. */
function replicated() {
  let inner = memoryLog();
  const log: StreamLog = {
    append: (...args) => inner.append(...args),
    read: (...args) => inner.read(...args),
    subscribe: (...args) => inner.subscribe(...args),
  };
  async function failOver(id: string, entries: number) {
    const kept = await inner.read(id, 0, entries);
    inner = memoryLog();
    await inner.append(id, 0, kept, 60_000);
  }
  return { log, failOver };
}

it.each([0, 1])('says expired when the log has kept only %i entries', async (entries) => {
  const { log, failOver } = replicated();
  const { id, first, source, signal } = await running({ log });
  await failOver(id, entries);
  source.push(append('b'));
  await pass(10_000);
  expect(first.seen).toMatchObject({ value: 'a', error: { code: 'expired' } });
  expect(signal().aborted).toBe(true);
});

it('says expired to who is past a lost tail, even once a failure stands in its place', async () => {
  const { log, failOver } = replicated();
  const { id, first, source, get } = await running({ log });
  await failOver(id, 1);
  expect((await get(id, { 'last-event-id': '1' })).status).toBe(410);
  await log.append(id, 1, [failEntry(stoppedError())], 60_000);
  expect((await get(id, { 'last-event-id': '1' })).status).toBe(410);
  source.end();
  await pass(10_000);
  expect(first.seen.error?.code).toBe('expired');
});
