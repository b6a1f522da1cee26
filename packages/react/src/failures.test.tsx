import { renderHook, waitFor } from '@testing-library/react';
import { jsonSchema } from 'ai';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { usePatchStream, useStreamingObject } from '.';
import { fakeServer, sse, step, throttle, type Call } from '../test/server';

const schema = z.object({ title: z.string(), days: z.number().min(1) });
const half = {
  text: '{"title":"Po',
  patches: sse.start() + sse.patches(1, { op: 'add', path: '', value: { title: 'Po' } }),
};

afterEach(() => void vi.useRealTimers());

describe.each([
  { kind: 'text', useHook: useStreamingObject },
  { kind: 'patches', useHook: usePatchStream },
] as const)('failures with $kind', ({ kind, useHook }) => {
  function start(answer: (call: Call) => Response | void, options = {}) {
    const { fetch, calls } = fakeServer(answer);
    const callbacks = { onError: vi.fn(), onFinish: vi.fn() };
    const { result } = renderHook(() =>
      useHook({ api: '/api', input: 1, fetch, schema, throttle, ...callbacks, ...options }),
    );
    return { result, calls, ...callbacks };
  }

  async function failure(answer: (call: Call) => Response | void, options = {}) {
    const { result, onError, onFinish } = start(answer, options);
    await waitFor(() => expect(result.current.status).toBe('error'), { timeout: 20_000 });
    const { error, object } = result.current;
    expect(result.current).toMatchObject({ isLoading: false, result: undefined });
    expect(onError.mock.calls).toEqual([[error]]);
    expect(onFinish.mock.calls).toEqual([[{ object: undefined, error }]]);
    return { ...error!, message: error!.message, object };
  }

  it('a cut-off answer', async () => {
    expect(await failure(() => new Response(half[kind]))).toMatchObject({
      code: kind === 'text' ? 'truncated' : 'network',
      object: { title: 'Po' },
    });
  });

  it('a broken connection', async () => {
    const cutSoon = (call: Call) => (call.send(half[kind]), void setTimeout(call.cut, 20));
    expect(await failure(cutSoon)).toMatchObject({ code: 'network', object: { title: 'Po' } });
  });

  it.each([
    ['', 200],
    [null, 204],
  ])('an empty body (%j)', async (body, status) => {
    expect(await failure(() => new Response(body, { status }))).toMatchObject({ code: 'no-json' });
  });

  it.each([200, 502])('an HTML page with status %i', async (status) => {
    const page = '<html><style>body{margin:0}</style>Bad gateway</html>';
    const headers = { 'content-type': 'text/html' };
    expect(await failure(() => new Response(page, { status, headers }))).toMatchObject({
      code: 'http',
      status,
      object: undefined,
    });
  });

  it('a 429', async () => {
    const init = { status: 429, headers: { 'retry-after': '7' } };
    expect(await failure(() => new Response('Slow down', init))).toMatchObject({
      code: 'http',
      status: 429,
      retryAfterMs: 7000,
      message: expect.stringContaining('Slow down'),
    });
  });

  it('a schema mismatch', async () => {
    const rest = {
      text: '","days":0}',
      patches: sse.patches(2, { op: 'add', path: '/days', value: 0 }) + sse.end,
    };
    expect(await failure(() => new Response(half[kind] + rest[kind]))).toMatchObject({
      code: 'invalid',
      path: '/days',
      object: { title: 'Po', days: 0 },
    });
  });

  it("a mismatch with the AI SDK's jsonSchema()", async () => {
    const validate = () => ({ success: false as const, error: new Error('No good') });
    const body = half[kind] + { text: '"}', patches: sse.end }[kind];
    const options = { schema: jsonSchema({ type: 'object' }, { validate }) };
    expect(await failure(() => new Response(body), options)).toMatchObject({ code: 'invalid' });
  });

  it('a fetch that rejects', async () => {
    const fetch = () => Promise.reject(new TypeError('Failed to fetch'));
    expect(await failure(() => {}, { fetch })).toMatchObject({ code: 'network' });
  });

  it.each([
    [{ idle: 1000 }, 3400],
    [{ total: 2800, idle: 1000 }, 2800],
  ])('the timeout %j, at %i ms', async (timeout, at) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { result, calls } = start(() => {}, { timeout });
    await step();
    await step(() => calls[0]!.send(half[kind]));
    for (const id of [2, 3, 4]) {
      const more = {
        text: 'o',
        patches: sse.patches(id, { op: 'append', path: '/title', value: 'o' }),
      };
      await step(() => (vi.advanceTimersByTime(800), calls[0]!.send(more[kind])));
    }
    await step(() => vi.advanceTimersByTime(at - 2401));
    expect(result.current.status).toBe('streaming');
    await step(() => vi.advanceTimersByTime(1));
    expect(result.current).toMatchObject({
      error: { code: 'timeout' },
      object: { title: 'Poooo' },
    });
    expect(calls[0]!.init.signal.aborted).toBe(true);
  });

  it('a timeout before any response', async () => {
    const options = { fetch: () => new Promise(() => {}), timeout: { idle: 10 } };
    expect(await failure(() => {}, options)).toMatchObject({ code: 'timeout' });
  });

  it.runIf(kind === 'patches').each(['model', 'refusal'])('%s after HTTP 200', async (code) => {
    expect(await failure(() => new Response(half.patches + sse.fail(code)))).toMatchObject({
      code,
      object: { title: 'Po' },
    });
  });
});
