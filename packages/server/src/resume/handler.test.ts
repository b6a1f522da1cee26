import { StreamError } from '@fieldstream/core';
import { describe, expect, it, vi } from 'vitest';
import { pass, running, server, withFakeTimers } from '../../test/handler';
import { append, client, idOf, patch } from '../../test/streams';
import { produceStream } from '../track/produce-stream';
import { memoryLog } from './memory-log';

withFakeTimers();

describe('following', () => {
  it('goes on after Last-Event-ID, with the work started once and never cancelled', async () => {
    const { id, first, source, get, start, signal } = await running();
    await first.leave();
    source.push(append('b'));
    await pass(30);
    const resumed = await get(id, { 'last-event-id': '1' });
    const tab = client(await get(id));
    source.push(append('c'));
    source.end();

    expect(await resumed.text()).toBe(
      `event: start\ndata: {"v":1,"id":"${id}"}\n\n` +
        'id: 2\ndata: [{"op":"append","path":"","value":"b"}]\n\n' +
        'id: 3\ndata: [{"op":"append","path":"","value":"c"}]\n\n' +
        'event: end\ndata: {}\n\n',
    );
    expect(await tab.done).toMatchObject({ value: 'abc', error: undefined });
    expect(start).toHaveBeenCalledOnce();
    expect(signal().aborted).toBe(false);
  });

  it('numbers activity like any event, so that reasoning is not repeated', async () => {
    const { id, source, get } = await running();
    const thought = (reasoning: string) => ({ ...patch(), activity: { reasoning } });
    for (const text of ['First.', 'Second.']) {
      source.push(thought(text));
      await pass(30);
    }
    source.end();
    const { events } = await client(await get(id, { 'last-event-id': '2' })).done;
    expect(events).toEqual([thought('Second.')]);
  });

  it('replays a finished stream until its ttl, and then leaves nothing behind', async () => {
    const { id, source, get, stop } = await running({ ttl: 60_000 });
    await pass(100_000);
    source.end();
    await pass(59_999);
    expect((await stop(id)).status).toBe(204);
    expect(await client(await get(id)).done).toMatchObject({ value: 'a', error: undefined });
    await pass(1);
    expect((await get(id)).status).toBe(404);
    await pass(70_000);
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each(['2', '-1', '1.5', 'x'])(
    'refuses Last-Event-ID %s, which was never sent',
    async (sent) => {
      const { id, get, source } = await running();
      source.end();
      await pass();
      expect((await get(id, { 'last-event-id': sent })).status).toBe(400);
    },
  );

  it('reads the log no faster than a slow client, which holds nobody up', async () => {
    const log = memoryLog();
    const read = vi.spyOn(log, 'read');
    const { id, first, source, get } = await running({ log });
    for (let event = 0; event < 200; event++) {
      source.push(append('x'));
      await pass(30);
    }
    source.end();
    expect((await first.done).value).toHaveLength(201);

    const reader = (await get(id)).body!.getReader();
    read.mockClear();
    await reader.read();
    const page = new TextDecoder().decode((await reader.read()).value);
    await pass(60_000);
    expect(page.match(/^id: /gm)).toHaveLength(32);
    expect(read).toHaveBeenCalledOnce();
    reader.releaseLock();
  });
});

describe('ending', () => {
  it('stops at once from another instance, keeping what was made', async () => {
    const log = memoryLog();
    const { id, first, source, signal, onError } = await running({ log });
    source.push(append('b'), append('c'));
    await pass();
    expect((await server({ log }).stop(id)).status).toBe(204);
    expect(await first.done).toMatchObject({ value: 'abc', error: { code: 'aborted' } });
    expect(signal().aborted).toBe(true);
    expect(source.closed).toHaveBeenCalledOnce();
    expect(onError).not.toHaveBeenCalled();
  });

  it('delivers what a producer changed just before a stop, and nothing after it', async () => {
    let state!: { text: string };
    const { post, stop } = server({
      flushMs: 5000,
      start: () =>
        produceStream({ text: '' }, (it, { signal }) => {
          state = it;
          signal.addEventListener('abort', () => (it.text += ' too late'));
          return new Promise(() => {});
        }),
    });
    const response = await post();
    const { done } = client(response);
    await pass(10);
    state.text += 'in time';
    await stop(idOf(response));
    expect(await done).toMatchObject({ value: { text: 'in time' }, error: { code: 'aborted' } });
    expect(state.text).toBe('in time too late');
  });

  it("delivers a change to an old object of the producer's own, however large the state", async () => {
    const rows = Array.from({ length: 5000 }, () => ({ text: '' }));
    let state!: { rows: typeof rows; count: number };
    const { post, stop } = server({
      start: () =>
        produceStream({ rows: [], count: 0 } as typeof state, (it) => {
          state = it;
          it.rows.push(...rows);
          return new Promise(() => {});
        }),
    });
    const response = await post();
    const { done } = client(response);
    await pass(10);
    rows[0]!.text = 'in time';
    state.count++;
    await stop(idOf(response));
    expect((await done).value).toEqual({ rows, count: 1 });
  });

  it('stops while start is still pending', async () => {
    const { post, stop } = server({ start: () => new Promise(() => {}) });
    const response = await post();
    await stop(idOf(response));
    expect((await client(response).done).error?.code).toBe('aborted');
  });

  it('cancels work that nobody has followed for the grace time', async () => {
    const log = memoryLog();
    const { id, first, signal, get } = await running({ log });
    await first.leave();
    await pass(29_000);
    const elsewhere = client(await server({ log }).get(id));
    await pass(100_000);
    await elsewhere.leave();
    await pass(29_000);
    expect(signal().aborted).toBe(false);
    await pass(5000);
    expect(signal().aborted).toBe(true);
    expect(await client(await get(id)).done).toMatchObject({
      value: 'a',
      error: { code: 'aborted' },
    });
  });

  it('does not count a response that is never read as a follower', async () => {
    const { post, signal } = server();
    await post();
    await pass(34_000);
    expect(signal().aborted).toBe(true);
  });

  it('never cancels with an infinite grace time', async () => {
    const { first, signal } = await running({ graceMs: Infinity });
    await first.leave();
    await pass(1_000_000);
    expect(signal().aborted).toBe(false);
  });

  it('neither cancels nor expires a stream while fields are deferred', async () => {
    const { id, first, source, signal, get } = await running({ ttl: 1000 });
    source.push({ type: 'meta', meta: { deferred: ['a.b'] } }, { type: 'meta', meta: { n: 1 } });
    await first.leave();
    await pass(600_000);
    expect((await get(id)).status).toBe(200);
    source.push({ type: 'meta', meta: { deferred: [] } });
    await pass(28_000);
    expect(signal().aborted).toBe(false);
    await pass(6000);
    expect(signal().aborted).toBe(true);
  });

  it('tells followers of a failure in start, but no secret', async () => {
    const [known, secret] = [new StreamError('invalid', 'Name a city.'), new Error('hunter2')];
    const { post, onError } = server({ start: (input) => Promise.reject(input ? known : secret) });
    expect((await client(await post(true)).done).error).toMatchObject({ message: 'Name a city.' });
    expect(await (await post(false)).text()).toMatch(/"code":"server"(?!.*hunter2)/);
    expect(onError.mock.calls).toEqual([[known], [secret]]);
  });

  it.each(['end', 'fail'] as const)('aborts the signal only for a failure: %s', async (how) => {
    const { first, source, signal } = await running();
    source[how](new StreamError('model', 'Busy.'));
    expect((await first.done).error?.code).toBe(how === 'fail' ? 'model' : undefined);
    expect(signal().aborted).toBe(how === 'fail');
  });

  it('hands waitUntil a promise that lasts as long as the work', async () => {
    const over = vi.fn();
    const { first, source } = await running({ waitUntil: (work) => void work.then(over) });
    await first.leave();
    await pass(1000);
    expect(over).not.toHaveBeenCalled();
    source.end();
    await pass();
    expect(over).toHaveBeenCalledOnce();
  });
});
