import { expect, it, vi } from 'vitest';
import { pass, withFakeTimers } from '../../test/handler';
import { append, begin, client, manual } from '../../test/streams';
import { produceStream } from '../track/produce-stream';
import type { ResponseOptions } from './options';
import { toResponse } from './to-response';

withFakeTimers();

/** A stream that has sent "a", and has "b" waiting for the next flush. */
async function waiting(options?: ResponseOptions) {
  const source = manual();
  const reader = client(toResponse(source.stream, options));
  source.push(begin('a'));
  await pass();
  source.push(append('b'));
  return reader;
}

it('flushes less often while many streams are sending, unless flushMs is set', async () => {
  const crowd = Array.from({ length: 1200 }, () => {
    const source = manual();
    source.push(begin());
    return client(toResponse(source.stream));
  });
  await pass();
  const [adaptive, fixed] = [await waiting(), await waiting({ flushMs: 30 })];
  await pass(99);
  expect([adaptive.seen.value, fixed.seen.value]).toEqual(['a', 'ab']);
  await pass(1);
  expect(adaptive.seen.value).toBe('ab');

  // Streams that are open but quiet are no load.
  const later = await waiting();
  await pass(16);
  expect(later.seen.value).toBe('ab');
  await Promise.all([...crowd, adaptive, fixed, later].map(({ leave }) => leave()));
  expect(vi.getTimerCount()).toBe(0);
});

it('sends what a producer changed during a rest as soon as it ends', async () => {
  const stream = produceStream({ text: '' }, async (state, { meta, done }) => {
    for (const letter of 'abcdefgh') {
      await new Promise((resolve) => setTimeout(resolve, 10));
      state.text += letter;
      if (letter === 'b') meta({ letters: 2 });
    }
    done(state, 'text');
  });
  const { seen } = client(toResponse(stream, { flushMs: 35 }));
  await pass(34);
  expect(seen.value).toEqual({ text: '' });
  await pass(1);
  expect(seen.value).toEqual({ text: 'abc' });
  await pass(45);
  expect(seen.value).toEqual({ text: 'abcdefgh' });
});
