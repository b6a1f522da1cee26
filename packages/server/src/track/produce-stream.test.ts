import { sleep, type StreamEvent } from '@fieldstream/core';
import { expect, it, vi } from 'vitest';
import { append, begin, client, patch, until } from '../../test/streams';
import { toResponse } from '../response/to-response';
import { produceStream } from './produce-stream';

const forever = (signal: AbortSignal) => sleep(2 ** 30, signal);

it('sends the initial value, then changes, done and meta in their order', async () => {
  const initial = { title: '' };
  const stream = produceStream(initial, (state, { done, meta }) => {
    state.title += 'a';
    meta({ step: 1 });
    state.title += 'b';
    done(state, 'title');
  });
  expect((await client(stream).done).events).toEqual([
    begin({ title: '' }),
    append('a', '/title'),
    { type: 'meta', meta: { step: 1 } },
    patch({ op: 'append', path: '/title', value: 'b' }, { op: 'done', path: '/title' }),
  ]);
  expect(initial).toEqual({ title: '' });
});

it('flushes by itself while the producer waits, and aborts it when the client leaves', async () => {
  const aborted = vi.fn();
  const stream = produceStream({ title: '' }, async (state, { signal }) => {
    await sleep(5);
    state.title += 'a';
    await forever(signal);
    aborted();
    signal.throwIfAborted();
  });
  const onError = vi.fn();
  const { seen, leave } = client(toResponse(stream, { onError }));
  await until(() => expect(seen.value).toEqual({ title: 'a' }));
  await leave();
  await until(() => expect(aborted).toHaveBeenCalledOnce());
  expect(onError).not.toHaveBeenCalled();
});

it('can be left although the producer ignores its signal', async () => {
  const events = produceStream({}, () => new Promise(() => {}))[Symbol.asyncIterator]();
  await events.next();
  const stalled = events.next();
  await events.return!();
  expect(await stalled).toMatchObject({ done: true });
});

it('delivers the changes made before a throw, and hides the exception from the browser', async () => {
  const [error, onError] = [new Error('password hunter2'), vi.fn()];
  const stream = produceStream({ title: '' }, (state) => {
    state.title += 'kept';
    throw error;
  });
  const seen = await client(toResponse(stream, { onError })).done;
  expect(seen).toMatchObject({ value: { title: 'kept' }, error: { code: 'server' } });
  expect(seen.error?.message).not.toContain('hunter2');
  expect(onError.mock.calls).toEqual([[error]]);
});

it('merges a burst of tokens, and all that a slow reader has missed', async () => {
  let finished = false;
  const stream = produceStream({ text: '' }, async (state) => {
    for (let token = 0; token < 1000; token++) {
      state.text += 'x';
      await (token % 100 || sleep(0));
    }
    finished = true;
  });
  const events: StreamEvent[] = [];
  for await (const event of stream) {
    events.push(event);
    await until(() => expect(finished).toBe(true));
  }
  expect(events.slice(1)).toEqual([append('x'.repeat(1000), '/text')]);
});

it('sends what is changed through an object of its own, with no write to the state', async () => {
  const section = { body: '' };
  const stream = produceStream({ sections: [] as object[] }, async (state, { signal }) => {
    state.sections.push(section);
    await forever(signal);
  });
  const { seen, done } = client(toResponse(stream));
  for (const body of ['', 'a', 'ab']) {
    section.body = body;
    await until(() => expect(seen.value).toEqual({ sections: [{ body }] }));
  }
  section.body = new Date() as never;
  expect((await done).error).toMatchObject({ code: 'invalid', path: '/sections/0/body' });
});

it('refuses meta that is not JSON', async () => {
  const stream = produceStream({}, (_, { meta }) => meta({ cost: NaN }));
  expect((await client(stream).done).error).toMatchObject({ code: 'invalid', path: '/cost' });
});

it.each([false, true])('aborts its signal only if the producer throws: %s', async (throws) => {
  let given!: AbortSignal;
  const stream = produceStream({}, (_, { signal }) => {
    given = signal;
    if (throws) throw new Error('One of two calls failed.');
  });
  const events = stream[Symbol.asyncIterator]();
  await events.next();
  await Promise.allSettled([events.next()]);
  expect(given.aborted).toBe(throws);
});
