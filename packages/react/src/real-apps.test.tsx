import { act, fireEvent, render, renderHook, waitFor } from '@testing-library/react';
import { manualStream } from 'fieldstream/testing';
import { startTransition, Suspense, useEffect, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { useCompleteField, useField, usePatchStream, useStreamingObject } from '.';
import { fakeServer, sse, step, throttle } from '../test/server';

const schema = z.object({ title: z.string() });

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('a new input', () => {
  it.each([
    ['an update', (update: () => void) => update()],
    ['a transition', startTransition],
  ])('is never drawn with the old answer, in %s', async (_, schedule) => {
    const model = manualStream();
    const drawn: string[] = [];
    let setCity!: (city: string) => void;
    function Child({ city, field }: any) {
      drawn.push(`${city} ${useField(field).value}`);
      return null;
    }
    function Page() {
      const [city, set] = useState('Faro');
      useEffect(() => void (setCity = set), []);
      const trip = useStreamingObject({ source: model.source, schema, input: city, throttle });
      drawn.push(`${city} ${trip.status} ${trip.object?.title} ${trip.result?.title}`);
      return <Child city={city} field={trip.fields.title} />;
    }
    render(<Page />);
    await step(() => (model.push('{"title":"Beaches"}'), model.end()));
    await step(() => schedule(() => setCity('Braga')));
    expect(new Set(drawn.filter((line) => line.startsWith('Braga')))).toEqual(
      new Set(['Braga connecting undefined undefined', 'Braga undefined']),
    );
  });

  it.each([
    ['an update', (update: () => void) => update()],
    ['a transition', startTransition],
  ])('starts although useCompleteField suspends, in %s', async (_, schedule) => {
    const model = manualStream();
    const Title = ({ field }: any) => useCompleteField<string>(field);
    function Page({ city }: any) {
      const { fields } = useStreamingObject({
        source: model.source,
        schema,
        input: city,
        throttle,
      });
      return (
        <Suspense fallback="waiting">
          <Title field={fields.title} />
        </Suspense>
      );
    }
    const { container, rerender } = render(<Page city="Faro" />);
    await step(() => (model.push('{"title":"Beaches"}'), model.end()));
    await step(() => schedule(() => rerender(<Page city="Braga" />)));
    await waitFor(() => expect(model.calls).toHaveLength(2));
    await step(() => (model.push('{"title":"Churches"}'), model.end()));
    await waitFor(() => expect(container.textContent).toBe('Churches'));
  });
});

describe('changing the id and submitting in one handler', () => {
  it.each([null, 'old'])('moves the one request from %s to the new id', async (first) => {
    const { calls, fetch } = fakeServer();
    const onFinish = vi.fn();
    const Reader = ({ id }: any) => <i>{useStreamingObject<any>({ id }).object?.title}</i>;
    function Page() {
      const [id, setId] = useState(first);
      const chat = useStreamingObject({ id, api: '/', schema, fetch, throttle, onFinish });
      return (
        <>
          <button onClick={() => chat.submit('first')} />
          <button onClick={() => (setId('new'), chat.submit('second'))} />
          <b>{chat.object?.title}</b>
        </>
      );
    }
    const { container } = render([
      <Reader key={1} id="old" />,
      <Reader key={2} id="new" />,
      <Page key={3} />,
    ]);
    const texts = () => [...container.querySelectorAll('i, b')].map((node) => node.textContent);
    for (const [index, title] of ['One', 'Two'].entries()) {
      await step(() => fireEvent.click(container.querySelectorAll('button')[index]!));
      await step(() => (calls[index]!.send(`{"title":"${title}"}`), calls[index]!.close()));
    }
    expect(texts()).toEqual([first ? 'One' : '', 'Two', 'Two']);
    expect([calls.length, onFinish.mock.calls.length]).toEqual([2, 2]);
  });
});

it('takes a submit to a new id if React renders both together, however late, and not otherwise', async () => {
  const { fetch } = fakeServer();
  const pause = () =>
    new Promise((resolve) => setTimeout(() => setTimeout(() => setTimeout(resolve))));
  const useIt = (id: string) => ({ ...useStreamingObject({ id, api: '/', fetch }) });
  const { result, rerender } = renderHook(useIt, { initialProps: 'one' });
  await act(() => (rerender('two'), result.current.submit(1), pause()));
  expect(result.current.status).toBe('connecting');
  await act(() => (result.current.submit(2), pause()));
  await step(() => rerender('three'));
  expect(result.current.status).toBe('idle');
});

describe('initialValue', () => {
  it('is followed while there is no stream, and may hold a Date', async () => {
    const model = manualStream();
    const dated = z.object({ due: z.date() });
    const seen: unknown[] = [];
    function useIt(due?: Date) {
      const options = { schema: dated, source: model.source, throttle };
      const stream = useStreamingObject({ ...options, initialValue: due && { due } });
      seen.push([due?.toISOString(), stream.object?.due]);
      return stream;
    }
    const { result, rerender } = renderHook(useIt);
    for (const time of [0, 1e12]) await step(() => rerender(new Date(time)));
    expect(seen.filter(([given, shown]: any) => given !== shown)).toEqual([]);
    await step(() => result.current.submit());
    await step(() => model.push('{'));
    await step(() => rerender(new Date(5)));
    expect(result.current.object).toEqual({});
    await step(() => result.current.clear());
    expect(result.current.object).toEqual({ due: new Date(5).toISOString() });
  });

  it('may differ on each render without a loop', async () => {
    let renders = 0;
    const { rerender } = renderHook(() => {
      const stream = usePatchStream<{ n: number }>({ api: '/', initialValue: { n: ++renders } });
      return [stream.object, useField(stream.fields.n)];
    });
    await step(() => rerender());
    expect(renders).toBeLessThan(10);
  });

  it.each(['reader', 'owner'])(
    'hydrates without a mismatch when the %s comes first',
    async (first) => {
      const options = { api: '/', initialValue: { title: 'Saved' } };
      function Part({ name }: { name: string }) {
        const stream = usePatchStream<any>({ id: 'doc', ...(name === 'owner' && options) });
        return <p id={name}>{`${stream.object?.title}`}</p>;
      }
      const names = first === 'owner' ? ['owner', 'reader'] : ['reader', 'owner'];
      const page = names.map((name) => <Part key={name} name={name} />);
      const container = document.createElement('div');
      vi.stubGlobal('document', undefined);
      vi.stubGlobal('window', undefined);
      const html = renderToString(page);
      vi.unstubAllGlobals();
      container.innerHTML = html;
      expect(container.querySelector('#reader')!.textContent).toBe('undefined');
      const onRecoverableError = vi.fn();
      let root: any;
      await step(() => (root = hydrateRoot(container, page, { onRecoverableError })));
      expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['SavedSaved', []]);
      await step(() => root.unmount());
    },
  );
});

it("shows the owner's initial value in the first render, after a reader has rendered", () => {
  const drawn: unknown[] = [];
  const Reader = () => (usePatchStream({ id: 'first' }), null);
  const Title = ({ field }: any) => (drawn.push(useField(field).value), null);
  function Owner() {
    const { fields } = usePatchStream<string>({ id: 'first', api: '/', initialValue: 'Saved' });
    return [<Reader key="reader" />, <Title key="title" field={fields} />];
  }
  render(<Owner />);
  expect(drawn).toEqual(['Saved']);
});

it("keeps the owner's schema and route for a reader that outlives it", async () => {
  const { calls, fetch } = fakeServer(() => new Response('{"title":{"a":1,"b":2}}'));
  const reader = renderHook(() => useStreamingObject({ id: 'kept' }));
  await step(renderHook(() => useStreamingObject({ id: 'kept', api: '/', fetch, schema })).unmount);
  await step(() => reader.result.current.submit(1));
  await waitFor(() => expect(reader.result.current.status).toBe('error'));
  expect([calls.length, reader.result.current.error?.code]).toEqual([1, 'invalid']);
});

it('does not count the reads of a profiler that lists props, and counts a spread', async () => {
  const model = manualStream();
  const useIt = vi.fn(() => useStreamingObject({ source: model.source, input: 1, throttle }));
  const { result } = renderHook(useIt);
  const stream: any = result.current;
  void stream.$$typeof;
  for (const key in stream) void stream[key];
  await step(() => model.push('["a'));
  expect(useIt).toHaveBeenCalledOnce();
  expect({ ...stream }.object).toEqual(['a']);
  await step(() => model.push('b'));
  expect(useIt.mock.calls.length).toBeGreaterThan(1);
});

describe.each([
  { useHook: useStreamingObject, body: '{"title":"Hi"}' },
  {
    useHook: usePatchStream,
    body: sse.start() + sse.patches(1, { op: 'add', path: '', value: { title: 'Hi' } }) + sse.end,
  },
])('$useHook.name', ({ useHook, body }) => {
  function setUp(answer?: () => Response) {
    const { calls, fetch } = fakeServer(answer);
    const { result, unmount } = renderHook(() => useHook({ api: '/', fetch, schema, throttle }));
    async function ask(input: unknown = 1): Promise<any> {
      let ending: any;
      await step(() => void (ending = result.current.submitAsync(input)));
      return act(() => ending);
    }
    return { calls, result, unmount, ask };
  }
  const answered = { object: { title: 'Hi' }, error: undefined };

  it('resolves submitAsync for a stream that is stopped, replaced, cleared or left', async () => {
    const { result, unmount } = setUp();
    const { stop, clear, submitAsync } = result.current;
    for (const end of [stop, () => submitAsync(2), clear, unmount]) {
      let ending: any;
      await step(() => void (ending = submitAsync(1)));
      await step(() => void end());
      expect(await ending).toStrictEqual({ object: undefined, error: undefined });
    }
  });

  it("gives a failed response's whole body", async () => {
    const text = JSON.stringify({ reason: 'é'.repeat(3000) });
    const { error } = await setUp(() => new Response(text, { status: 402 })).ask();
    expect(error).toMatchObject({ code: 'http', status: 402, body: text });
  });

  it.each(['text/html', 'application/octet-stream'])('reads a body sent as %s', async (type) => {
    const headers = { 'content-type': type };
    expect(await setUp(() => new Response(`\n${body}`, { headers })).ask()).toEqual(answered);
  });

  it('sends FormData as a form', async () => {
    const { calls, ask } = setUp(() => new Response(body));
    const form = new FormData();
    await ask(form);
    expect(calls[0]!.init.body).toBe(form);
    expect(calls[0]!.init.headers).not.toHaveProperty('content-type');
  });

  it('calls an abort that it did not ask for a lost connection', async () => {
    const start = (controller: any) => controller.error(new DOMException('Gone', 'AbortError'));
    const { ask, result } = setUp(() => new Response(new ReadableStream({ start })));
    expect((await ask()).error.code).toBe('network');
    expect(result.current.status).toBe('error');
  });
});

it('starts again when the form given as `input` changes, and only then', async () => {
  const { calls, fetch } = fakeServer();
  function useIt(city: string) {
    const input = new FormData();
    input.set('city', city);
    return useStreamingObject({ api: '/', fetch, input });
  }
  const { rerender } = renderHook(useIt, { initialProps: 'Faro' });
  for (const city of ['Faro', 'Faro', 'Braga']) await step(() => rerender(city));
  expect(calls.map(({ init }) => (init.body as FormData).get('city'))).toEqual(['Faro', 'Braga']);
});

it('retries a kept stream from the earlier value, and restores that', async () => {
  const grow = sse.start() + sse.patches(1, { op: 'append', path: '/title', value: '!' });
  const { fetch } = fakeServer(() => new Response(grow + sse.fail('model')));
  const initialValue = { title: 'Hi' };
  const { result } = renderHook(() => usePatchStream({ api: '/', fetch, schema, initialValue }));
  for (const ask of [() => result.current.submit(1, { keep: true }), result.current.retry]) {
    await step(ask);
    await waitFor(() => expect(result.current.status).toBe('error'));
    expect(result.current.object).toEqual({ title: 'Hi!' });
  }
  await step(result.current.restore);
  expect(result.current).toMatchObject({ status: 'idle', object: initialValue, error: undefined });
});
