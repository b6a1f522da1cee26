import { renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { usePatchStream } from '.';
import { fakeServer, sse, step, throttle } from '../test/server';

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

  it('follows a stream that another tab starts', async () => {
    const { calls } = await mount(resume);
    localStorage.setItem('fieldstream:trip', version1);
    await step(() => dispatchEvent(new StorageEvent('storage', { key: 'fieldstream:trip' })));
    expect(calls.map((call) => call.url)).toEqual(['/api?lang=pt&stream=S9']);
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
