import { render, renderHook } from '@testing-library/react';
import { StrictMode, useEffect, useRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { usePatchStream, useStreamingObject } from '.';
import { fakeServer, sse, step, throttle } from '../test/server';

const opening = (title: string) => `{"title":"${title}`;
const patched = (title: string) =>
  sse.start() + sse.patches(1, { op: 'add', path: '', value: { title } });

describe.each([
  { name: 'useStreamingObject', useHook: useStreamingObject, begin: opening, end: '"}' },
  { name: 'usePatchStream', useHook: usePatchStream, begin: patched, end: sse.end },
])('$name', ({ useHook, begin, end }) => {
  function setUp(initialProps: any = {}, wrapper?: any) {
    const { calls, fetch } = fakeServer();
    const useIt = (props: any) => useHook<any>({ api: '/api', fetch, throttle, ...props });
    const finish = (index: number, title: string) =>
      step(() => (calls[index]!.send(begin(title) + end), calls[index]!.close()));
    return { calls, useIt, finish, ...renderHook(useIt, { initialProps, wrapper }) };
  }

  it('posts the input as JSON and goes from idle to complete', async () => {
    const onFinish = vi.fn();
    const { result, calls } = setUp({ onFinish, credentials: 'include' });
    expect(result.current.status).toBe('idle');
    await step(() => result.current.submit({ city: 'Porto' }));
    expect(calls[0]!.init).toMatchObject({
      method: 'POST',
      body: '{"city":"Porto"}',
      credentials: 'include',
      headers: { 'content-type': 'application/json' },
    });
    expect(result.current).toMatchObject({ status: 'connecting', isLoading: true });
    await step(() => calls[0]!.send(begin('Po')));
    expect(result.current).toMatchObject({ status: 'streaming', object: { title: 'Po' } });
    await step(() => (calls[0]!.send(end), calls[0]!.close()));
    expect(result.current).toMatchObject({ status: 'complete', result: { title: 'Po' } });
    expect(onFinish.mock.calls).toEqual([[{ object: { title: 'Po' }, error: undefined }]]);
  });

  it('aborts A for B, shows nothing of A, and can still stop B', async () => {
    const [onFinish, onError] = [vi.fn(), vi.fn()];
    const { result, calls } = setUp({ onFinish, onError });
    await step(() => result.current.submit('A'));
    await step(() => calls[0]!.send(begin('A')));
    await step(() => result.current.submit('B'));
    expect(calls[0]!.init.signal.aborted).toBe(true);
    await step(() => (calls[0]!.send(end), calls[0]!.close()));
    expect(result.current).toMatchObject({ status: 'connecting', object: undefined });
    await step(() => calls[1]!.send(begin('B')));
    await step(() => result.current.stop());
    expect(calls[1]!.init.signal.aborted).toBe(true);
    expect(result.current).toMatchObject({
      status: 'stopped',
      error: undefined,
      object: { title: 'B' },
    });
    expect([onFinish.mock.calls, onError.mock.calls]).toEqual([[], []]);
  });

  it('makes one request for `input` under StrictMode, and another when it changes', async () => {
    const { calls, rerender, finish, result } = setUp({ input: { n: 1 } }, StrictMode);
    await step();
    await step(() => rerender({ input: { n: 1 } }));
    await finish(0, 'one');
    expect([calls.length, result.current.status]).toEqual([1, 'complete']);
    await step(() => rerender({ input: { n: 2 } }));
    await step(() => rerender({ input: null }));
    expect(calls.map((call) => call.init.body)).toEqual(['{"n":1}', '{"n":2}']);
  });

  it.each([true, false])('survives StrictMode when an effect submits (once: %s)', async (once) => {
    const { calls, fetch } = fakeServer();
    function Page() {
      const { submit } = useHook({ api: '/api', fetch });
      const sent = useRef(false);
      useEffect(() => {
        if (!sent.current) submit('x');
        sent.current = once;
      }, [submit]);
      return null;
    }
    render(<Page />, { wrapper: StrictMode });
    await step();
    expect(calls.map((call) => call.init.signal.aborted)).toEqual([false]);
  });

  it('shares everything under one id, and aborts when the last user unmounts', async () => {
    const first = setUp({ id: 'trip', input: 'x' });
    const second = renderHook(() => useHook({ id: 'trip' }));
    const third = renderHook(first.useIt, { initialProps: { id: 'trip', input: 'x' } });
    await step();
    await step(() => first.calls[0]!.send(begin('Po')));
    expect(first.calls).toHaveLength(1);
    expect(second.result.current).toMatchObject({ isLoading: true, object: { title: 'Po' } });
    expect(second.result.current.fields).toBe(first.result.current.fields);

    await step(() => second.result.current.submit('y'));
    await step(() => (first.unmount(), third.unmount()));
    expect(first.calls[1]!.init.signal.aborted).toBe(false);
    await step(second.unmount);
    expect(first.calls[1]!.init.signal.aborted).toBe(true);
    expect(setUp({ id: 'trip' }).result.current.status).toBe('idle');
  });

  it('leaves the old stream when the id changes', async () => {
    const { result, calls, rerender } = setUp({ id: 'a', input: 'x' });
    await step();
    await step(() => calls[0]!.send(begin('A')));
    await step(() => rerender({ id: 'b', input: 'x' }));
    expect(calls.map((call) => call.init.signal.aborted)).toEqual([true, false]);
    expect(result.current.object).toBeUndefined();
  });

  it('uses the latest headers and callbacks', async () => {
    const [stale, fresh] = [vi.fn(), vi.fn()];
    const { result, calls, rerender, finish } = setUp({ headers: { a: '1' }, onFinish: stale });
    const { submit } = result.current;
    rerender({ headers: async () => new Headers({ a: '2' }), onFinish: stale, onResponse: fresh });
    await step(() => submit('x'));
    rerender({ onFinish: fresh });
    await finish(0, 'x');
    expect(calls[0]!.init.headers.a).toBe('2');
    expect([stale.mock.calls.length, fresh.mock.calls.length]).toEqual([0, 2]);
  });

  it('restarts nothing for an inline schema or options', async () => {
    const inline = () => ({
      input: { n: 1 },
      schema: z.object({ title: z.string() }),
      headers: {},
      initialValue: {},
      timeout: { idle: 50_000 },
    });
    const { result, calls, rerender, finish } = setUp(inline());
    const { fields, submit, store } = result.current;
    await step();
    await step(() => rerender(inline()));
    await finish(0, 'x');
    expect([calls.length, result.current.status]).toEqual([1, 'complete']);
    expect(result.current.fields).toBe(fields);
    expect(result.current.submit).toBe(submit);
    expect(result.current.store).toBe(store);
  });

  it('retries the last input, and clears back to the initial value', async () => {
    const { result, calls, finish } = setUp({ initialValue: { title: 'Draft' } });
    await step(() => result.current.submit('x'));
    await step(() => calls[0]!.cut());
    await step(() => result.current.retry());
    await finish(1, 'Second');
    expect(calls[1]!.init.body).toBe('"x"');
    expect(result.current).toMatchObject({ error: undefined, result: { title: 'Second' } });
    await step(() => result.current.clear());
    expect(result.current).toMatchObject({ status: 'idle', object: { title: 'Draft' } });
  });

  it('can submit again from onFinish', async () => {
    const onFinish = vi.fn().mockImplementationOnce(() => result.current.submit('next'));
    const { result, finish } = setUp({ input: 'x', onFinish });
    await step();
    await finish(0, 'one');
    await finish(1, 'two');
    expect(onFinish.mock.calls.map(([{ object }]) => object.title)).toEqual(['one', 'two']);
  });

  it('says what is missing when it has neither api nor source', async () => {
    const { result } = setUp({ api: undefined, input: 'x' });
    await step();
    expect(result.current.error?.message).toMatch(/`api` or a `source`/);
  });
});
