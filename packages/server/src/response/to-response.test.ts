import { StreamError, type ActivityChange, type PatchStream } from '@fieldstream/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { append, begin, client, manual, patch, streamOf } from '../../test/streams';
import { toResponse } from './to-response';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

async function* failing(error: unknown): PatchStream {
  yield* [begin('a'), append('b')];
  throw error;
}

it('writes version 1 of the wire format, with headers against buffering', async () => {
  const repairs = [{ kind: 'trailing-comma', path: '' }];
  const response = toResponse(
    streamOf(
      begin('two\nlines'),
      { type: 'meta', meta: { sources: 3 } },
      { type: 'patch', patches: [{ op: 'done', path: '' }], repairs },
    ),
  );
  expect(await response.text()).toBe(
    'event: start\ndata: {"v":1}\n\n' +
      'id: 1\ndata: [{"op":"add","path":"","value":"two\\nlines"}]\n\n' +
      'id: 2\nevent: meta\ndata: {"sources":3}\n\n' +
      'id: 3\ndata: [{"op":"done","path":""}]\n\n' +
      'id: 4\nevent: repair\ndata: [{"kind":"trailing-comma","path":""}]\n\n' +
      'event: end\ndata: {}\n\n',
  );
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'text/event-stream; charset=utf-8',
    'cache-control': expect.stringContaining('no-transform'),
    'x-accel-buffering': 'no',
  });
  expect(vi.getTimerCount()).toBe(0);
});

it('sends the first patch at once, even after meta, and merges the appends of each flush', async () => {
  const source = manual();
  const { seen } = client(toResponse(source.stream));
  source.push({ type: 'meta', meta: {} });
  await pass();
  source.push(begin());
  await pass();
  expect(seen.value).toBe('');

  for (const token of 'abc') {
    source.push(append(token));
    await pass(5);
  }
  expect(seen.events).toHaveLength(2);
  await pass(1);
  expect(seen.events.slice(2)).toEqual([append('abc')]);

  await pass(100);
  source.push(append('d'));
  await pass();
  expect(seen.value).toBe('abcd');
});

it.each([false, true])('merges activity, in its order (standard: %s)', async (standard) => {
  const doing = (activity: ActivityChange) => ({ type: 'patch' as const, patches: [], activity });
  const response = toResponse(
    streamOf(
      doing({ reasoning: 'Look ' }),
      doing({ reasoning: 'it up.' }),
      doing({ tool: 'search' }),
      doing({ tool: null }),
      begin('a'),
      doing({ reasoning: 'More.' }),
    ),
    { standard },
  );
  await pass();
  expect((await client(response).done).events).toEqual([
    doing({ reasoning: 'Look it up.', tool: 'search' }),
    doing({ tool: null }),
    begin('a'),
    doing({ reasoning: 'More.' }),
  ]);
});

it('sends a value as it was when it was yielded', async () => {
  const live = { n: 1 };
  const source = async function* () {
    yield begin(live);
    live.n = 2;
  };
  const response = toResponse(source());
  await pass();
  expect((await client(response).done).value).toEqual({ n: 1 });
});

it('stops reading for a slow client, and loses nothing', async () => {
  let made = 0;
  const source = async function* () {
    yield begin();
    while (made < 2000) yield append(String(made++ % 10).repeat(1000));
  };
  const response = toResponse(source());
  await pass(60_000);
  expect(made).toBeLessThan(70);
  const { value, error } = await client(response).done;
  expect([value.length, error]).toEqual([2_000_000, undefined]);
});

it('sends heartbeats while the source is quiet, but queues none for a client that is not reading', async () => {
  const source = manual();
  const reader = toResponse(source.stream, { heartbeatMs: 1000 }).body!.getReader();
  const next = async () => new TextDecoder().decode((await reader.read()).value);
  expect(await next()).toContain('{"v":1,"heartbeatMs":1000}');
  for (let beat = 0; beat < 3; beat++) {
    const [text] = await Promise.all([next(), pass(1000)]);
    expect(text).toBe(':\n\n');
  }
  await pass(60_000);
  source.end();
  expect([await next(), await next()]).toEqual([':\n\n', 'event: end\ndata: {}\n\n']);
});

it.each(['before reading', 'while it is stalled'])(
  'closes the source if the client leaves %s',
  async (when) => {
    const [source, onError] = [manual(), vi.fn()];
    const response = toResponse(source.stream, { onError });
    if (when === 'before reading') {
      await response.body!.cancel();
    } else {
      const { leave } = client(response);
      source.push(begin());
      await pass();
      await leave();
    }
    await pass();
    expect(source.closed).toHaveBeenCalledOnce();
    expect(onError).not.toHaveBeenCalled();
    expect(vi.getTimerCount()).toBe(0);
  },
);

describe('a failure', () => {
  it('reaches the browser after the patches before it, if it is a StreamError', async () => {
    const onError = vi.fn();
    const error = new StreamError('model', 'Busy', { status: 529, cause: 'key sk-1' });
    const response = toResponse(failing(error), { onError });
    expect(await response.clone().text()).not.toContain('sk-1');
    expect(await client(response).done).toMatchObject({
      value: 'ab',
      error: { code: 'model', message: 'Busy', status: 529 },
    });
    expect(onError.mock.calls).toEqual([[error]]);
  });

  it('reaches only onError otherwise', async () => {
    const [error, onError] = [new Error('password hunter2'), vi.fn()];
    const response = toResponse(failing(error), { onError });
    expect(await response.clone().text()).not.toContain('hunter2');
    expect(await client(response).done).toMatchObject({ value: 'ab', error: { code: 'server' } });
    expect(onError.mock.calls).toEqual([[error]]);
  });

  const loop: any = { path: '', message: 'Loops' };
  loop.self = loop;
  const throwing = { toJSON: () => expect.unreachable() };

  it.each([{ path: '', message: 'Too small', minimum: 1n }, loop, throwing])(
    'keeps its code and message whatever its issues hold: %#',
    async (issue) => {
      const error = new StreamError('invalid', 'Bad input.', { issues: [issue], status: 400 });
      expect(await client(toResponse(failing(error))).done).toMatchObject({
        value: 'ab',
        error: { code: 'invalid', message: 'Bad input.', status: 400 },
      });
    },
  );

  it('is logged without onError, and survives an onError that throws', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const [error, worse] = [new Error('first'), new Error('second')];
    await toResponse(failing(error)).text();
    const onError = () => Promise.reject(worse);
    expect(await toResponse(failing(error), { onError }).text()).toContain('event: fail');
    expect(log.mock.calls).toEqual([[error], [worse]]);
    log.mockRestore();
  });

  it.each([
    begin({ n: 1n } as never),
    patch({ op: 'done', path: '', issue: 1n as never }),
    { type: 'patch', patches: [], repairs: [{ kind: 1n }] } as never,
    'text' as never,
  ])('is what a bad event gives', async (event) => {
    const [source, onError] = [manual(), vi.fn()];
    source.push(event);
    const { error } = await client(toResponse(source.stream, { onError })).done;
    expect(error?.code).toBe('server');
    expect(onError).toHaveBeenCalledWith(expect.any(TypeError));
    expect(source.closed).toHaveBeenCalledOnce();
  });
});

it('refuses a duration that is not one', () => {
  expect(() => toResponse(streamOf(), { flushMs: NaN })).toThrow(/flushMs must be a number/);
});
