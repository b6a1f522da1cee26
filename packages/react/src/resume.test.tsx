import { renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { usePatchStream } from '.';
import released from '../../server/test/released.json';
import { fakeServer, sse, step, throttle, type Call } from '../test/server';

const start = sse.start({ id: 'S1' });
const first = sse.patches(1, { op: 'add', path: '', value: 'a' });
const piece = (id: number, value: string) => sse.patches(id, { op: 'append', path: '', value });
const wait = (ms: number) => step(() => vi.advanceTimersByTime(ms));

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  localStorage.clear();
});

async function mount(options = {}, answer?: Parameters<typeof fakeServer>[0]) {
  const { calls, fetch } = fakeServer(answer);
  const useIt = () => usePatchStream({ api: '/api?lang=pt', fetch, throttle, ...options });
  const hook = renderHook(useIt, { wrapper: StrictMode });
  await step();
  const methods = () => calls.map((call) => call.init.method ?? 'GET');
  return { calls, methods, ...hook };
}

async function streaming(options = {}, answer?: Parameters<typeof fakeServer>[0]) {
  const hook = await mount({ input: 'x', ...options }, answer);
  await step(() => hook.calls[0]!.send(start + first));
  return hook;
}

describe('reconnecting', () => {
  it('goes on from the last event, and applies each once', async () => {
    const { calls, result, methods } = await streaming({ headers: { authorization: 'me' } });
    await step(() => calls[0]!.send(piece(2, 'b') + piece(3, 'c').slice(0, -4)));
    await step(() => calls[0]!.cut());
    expect(result.current).toMatchObject({ status: 'reconnecting', object: 'ab', isLoading: true });
    await wait(250);
    expect(calls[1]).toMatchObject({
      url: '/api?lang=pt&stream=S1',
      init: { headers: { 'last-event-id': '2', authorization: 'me' } },
    });
    await step(() => calls[1]!.send(start));
    expect(result.current.status).toBe('streaming');
    await step(() => calls[1]!.send(piece(2, 'b') + piece(3, 'c') + sse.end));
    expect([result.current.result, methods()]).toEqual(['abc', ['POST', 'GET']]);
  });

  it('backs off, gives up with what it has, and retries without a second POST', async () => {
    const down = (_: unknown, i: number) => (i ? new Response('', { status: 503 }) : undefined);
    vi.spyOn(Math, 'random').mockReturnValue(1);
    const { calls, result, methods } = await streaming({ reconnect: { attempts: 3 } }, down);
    await step(() => calls[0]!.cut());
    for (const [index, delay] of [250, 500, 1000].entries()) {
      await wait(delay - 1);
      expect(calls).toHaveLength(index + 1);
      await wait(1);
    }
    expect(result.current).toMatchObject({ error: { status: 503 }, object: 'a' });
    await step(() => result.current.retry());
    expect(methods()).toEqual(['POST', 'GET', 'GET', 'GET', 'GET']);
  });

  it('goes on for as long as connections open, however soon they are cut', async () => {
    const brief = (_: unknown, i: number) => (i ? new Response(start) : undefined);
    const { calls, result } = await streaming({ reconnect: { attempts: 2 } }, brief);
    await step(() => calls[0]!.cut());
    for (let turn = 0; turn < 10; turn++) await wait(250);
    expect([calls.length, result.current.isLoading]).toEqual([11, true]);
  });

  it.each(['', start])('gives up on connections that send %j and then hang', async (opening) => {
    const { calls, result } = await streaming({ reconnect: { attempts: 2 } });
    for (let turn = 0; turn < 5; turn++) {
      await wait(37_500);
      await step(() => calls.at(-1)!.send(opening));
    }
    expect([calls.length, result.current.error?.code]).toEqual([3, 'network']);
  });

  it.each(['AbortError', 'TimeoutError'])(
    "takes another's %s for a lost connection",
    async (name) => {
      const error = new DOMException('Not ours', name);
      const { calls, result } = await streaming({}, (_, i) => {
        if (i === 1) return new Response(new ReadableStream({ pull: (it) => it.error(error) }));
        if (i === 2) throw error;
      });
      await step(() => calls[0]!.cut());
      for (let turn = 0; turn < 3; turn++) await wait(1000);
      await step(() => calls[3]!.send(start + piece(2, 'b') + sse.end));
      expect(result.current.result).toBe('ab');
    },
  );

  it('notices missed heartbeats, and only those', async () => {
    const { calls, result } = await streaming();
    for (let beat = 0; beat < 5; beat++) {
      await wait(15_000);
      await step(() => calls[0]!.send(':\n\n'));
    }
    expect(result.current.status).toBe('streaming');
    await wait(37_500);
    expect(calls.map((call) => call.init.signal.aborted)).toEqual([true, false]);
  });

  it('waits out any time offline, and goes on at once when back', async () => {
    const offline = vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    const { calls, result } = await streaming({ reconnect: { attempts: 1 } }, (_, i) => {
      if (i && !navigator.onLine) throw new TypeError('Failed to fetch');
    });
    await step(() => calls[0]!.cut());
    for (let i = 0; i < 5; i++) await wait(10_000);
    offline.mockReturnValue(true);
    await step(() => dispatchEvent(new Event('online')));
    await step(() => calls.at(-1)!.send(start + piece(2, 'b') + sse.end));
    expect(result.current.result).toBe('ab');
  });

  it.each([
    ['a failure that the server reports', start + first + sse.fail('network')],
    ['a stream without an id', sse.start() + first],
  ])('leaves alone %s', async (_, body) => {
    const { calls, result } = await mount({ input: 'x' }, () => new Response(body));
    await wait(60_000);
    expect([result.current.error?.code, calls.length]).toEqual(['network', 1]);
  });

  it('cancels on the server for stop, a new submit and a timeout, but not for leaving', async () => {
    const stopped = await streaming();
    await step(() => stopped.result.current.stop());
    expect(stopped.calls[1]).toMatchObject({
      url: '/api?lang=pt&stream=S1',
      init: { method: 'DELETE' },
    });
    const replaced = await streaming();
    await step(() => replaced.result.current.submit('y'));
    expect(replaced.methods()).toEqual(['POST', 'DELETE', 'POST']);
    const left = await streaming();
    await step(left.unmount);
    const late = await streaming({ timeout: { total: 10 } });
    await wait(10);
    expect([left.methods(), late.methods()]).toEqual([['POST'], ['POST', 'DELETE']]);
  });

  it('shows a stop from elsewhere as stopped', async () => {
    const { calls, result } = await streaming();
    await step(() => calls[0]!.send(sse.fail('aborted')));
    expect(result.current).toMatchObject({ status: 'stopped', error: undefined, object: 'a' });
  });
});

describe("a submit's key", () => {
  const never = () => new Promise(() => {}) as never;
  const keyOf = ({ init }: Call) => /idempotency-key\/(.{16,})$/.exec(init.headers.accept!)![1];

  it('is new each time, and needs no preflight', async () => {
    const { calls, result } = await mount({ input: 'x' });
    await step(() => result.current.submit('x'));
    expect(keyOf(calls[0]!)).not.toBe(keyOf(calls[1]!));
    const { accept, ...others } = calls[0]!.init.headers;
    expect(others).toEqual({ 'content-type': 'application/json' });
    // The Fetch standard's rule for a safelisted value.
    expect(accept).toMatch(/^[^"():<>?@[\\\]{}]{1,128}$/);
  });

  it.each([
    ['/api', true],
    ['https://other.test/api', false],
  ])('has a header of its own only on the same origin: %s', async (api, hasHeader) => {
    const { calls, fetch } = fakeServer();
    vi.spyOn(globalThis, 'fetch').mockImplementation(fetch);
    await mount({ api, input: 'x', fetch: undefined });
    expect([calls[0]!.url, 'idempotency-key' in calls[0]!.init.headers]).toEqual([api, hasHeader]);
  });

  it('cancels a submit that has had no response, with a request that can do no harm', async () => {
    const { calls, result, methods } = await mount({ input: 'x' }, never);
    await step(() => result.current.stop());
    expect([methods(), calls[0]!.init.signal.aborted]).toEqual([['POST', 'GET'], true]);
    expect(calls[1]!.url).toBe(`/api?lang=pt&cancel=${keyOf(calls[0]!)}`);
  });

  it('cancels nothing that never left, or that went to a server of another kind', async () => {
    const replaced = await mount({}, never);
    await step(() => ['x', 'y'].map((input) => replaced.result.current.submit(input)));
    const foreign = await mount({ input: 'x', format: 'ag-ui' }, never);
    const answered = await mount({ input: 'x' });
    await step(() => [foreign, answered].map(({ result }) => result.current.stop()));
    for (const { methods } of [replaced, foreign, answered]) expect(methods()).toEqual(['POST']);
  });
});

describe('resume: true', () => {
  const resume = { id: 'trip', resume: true };

  it.each([undefined, 'x'])('picks up after a reload, with input %j', async (input) => {
    await step((await streaming(resume)).unmount);
    const { calls, result, methods } = await mount({ ...resume, input });
    await step(() => calls[0]!.send(start + first + piece(2, 'b') + sse.end));
    expect([result.current.result, methods()]).toEqual(['ab', ['GET']]);
  });

  it('starts anew when the input is another', async () => {
    await step((await streaming(resume)).unmount);
    expect((await mount({ ...resume, input: 'y' })).methods()).toEqual(['POST']);
  });

  // This literal is what released versions have stored. It must keep opening.
  const version1 =
    '{"v":1,"api":"/api?lang=pt","stream":"S9","input":"old","savedAt":1797850000000}';

  it('opens a version 1 record, says when it has expired, and retries its input', async () => {
    localStorage.setItem('fieldstream:trip', version1);
    const gone = (_: unknown, i: number) => (i ? undefined : new Response('', { status: 404 }));
    const { calls, result } = await mount(resume, gone);
    expect([calls[0]!.url, result.current.error?.code]).toEqual([
      '/api?lang=pt&stream=S9',
      'expired',
    ]);
    expect(localStorage).toHaveLength(0);
    await step(() => result.current.retry());
    expect(calls[1]!.init).toMatchObject({ method: 'POST', body: '"old"' });
  });

  it('starts afresh, once, when the input asks for a stream that has expired', async () => {
    localStorage.setItem('fieldstream:trip', version1);
    const onError = vi.fn();
    const gone = ({ init }: Call) => (init.method ? undefined : new Response('', { status: 404 }));
    const { calls, result, methods } = await mount({ ...resume, input: 'old', onError }, gone);
    await step(() => calls[1]!.send(start));
    expect([methods(), onError.mock.calls]).toEqual([['GET', 'POST'], []]);
    await step(() => calls[1]!.cut());
    await wait(250);
    expect([methods(), result.current.error?.code]).toEqual([['GET', 'POST', 'GET'], 'expired']);
  });

  it('reports an end as replayed only once some page has seen it', async () => {
    const replayed: unknown[] = [];
    const options = { ...resume, onFinish: (it: any) => replayed.push(it.replayed) };
    await step((await streaming(options)).unmount);
    for (let load = 0; load < 3; load++) {
      await step((await mount(options, () => new Response(start + first + sse.end))).unmount);
    }
    expect(replayed).toEqual([undefined, true, true]);
  });

  it('follows a stream that another tab starts, and leaves its end to that tab', async () => {
    const onFinish = vi.fn();
    const { calls } = await mount({ ...resume, onFinish });
    const store = (value: string, oldValue?: string) => {
      localStorage.setItem('fieldstream:trip', value);
      dispatchEvent(new StorageEvent('storage', { key: 'fieldstream:trip', oldValue }));
    };
    const pending = version1.replace('}', ',"pending":true}');
    await step(() => store(pending));
    await step(() => calls[0]!.send(sse.start({ id: 'S9' }) + first + sse.end));
    expect(localStorage.getItem('fieldstream:trip')).toBe(pending);
    await step(() => store(version1, pending));
    expect(calls.map((call) => call.url)).toEqual(['/api?lang=pt&stream=S9']);
    expect(onFinish.mock.calls).toEqual([[{ object: 'a', replayed: true }]]);
  });

  it('picks up a form after a reload, and stores no file', async () => {
    const form = new FormData();
    form.set('scan', new File(['secret'], 'scan.pdf'));
    await step((await streaming({ ...resume, input: form })).unmount);
    expect(JSON.parse(localStorage.getItem('fieldstream:trip')!)).not.toHaveProperty('input');
    expect((await mount({ ...resume, input: form })).methods()).toEqual(['GET']);
  });

  it.each(['{', '{"v":2}', 'null'])('ignores the record %s', async (record) => {
    localStorage.setItem('fieldstream:trip', record);
    expect((await mount(resume)).result.current.status).toBe('idle');
  });

  it('streams when storage is blocked', async () => {
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new Error('Blocked');
    });
    expect((await streaming(resume)).result.current.object).toBe('a');
  });

  it('stores nothing without it, forgets on clear, and drops old records', async () => {
    await streaming({ id: 'plain' });
    localStorage.setItem('fieldstream:old', version1.replace(/\d{13}/, '0'));
    const { result } = await streaming(resume);
    expect(Object.keys(localStorage)).toEqual(['fieldstream:trip']);
    await step(() => result.current.clear());
    expect(localStorage).toHaveLength(0);
  });
});

describe('with what the first release wrote', () => {
  const [post, get] = released.exchanges.map(({ response }) => response);

  it("makes its client's requests, and reads its server's answers", async () => {
    const cut = post!.body.slice(0, post!.body.indexOf('id: 3'));
    const answer = (_: unknown, i: number) => new Response(i ? get!.body : cut, post);
    const { calls, result } = await mount(released.options, answer);
    await wait(250);
    expect(calls.map(({ url, init }) => ({ url, method: 'GET', ...init }))).toMatchObject(
      released.exchanges.map(({ request }) => request),
    );
    expect(result.current.result).toEqual(released.value);
    const record = JSON.parse(localStorage.getItem('fieldstream:trip')!);
    expect(record).toEqual({ ...released.record, savedAt: expect.any(Number) });
  });

  it('opens its resume record', async () => {
    localStorage.setItem('fieldstream:trip', JSON.stringify(released.record));
    const { result, methods } = await mount(released.options, () => new Response(post!.body, post));
    expect([result.current.result, methods()]).toEqual([released.value, ['GET']]);
  });
});
