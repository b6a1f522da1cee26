import { createStreamStore, readField } from '@fieldstream/client';
import { render, renderHook, screen, waitFor } from '@testing-library/react';
import { manualStream } from 'fieldstream/testing';
import { Component, Suspense, useLayoutEffect, type ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Field, useCompleteField, useField, usePatchStream, useStreamingObject } from '.';
import { fakeServer, sse, step, throttle } from '../test/server';

type Doc = { a: string; b: string };

afterEach(() => void vi.restoreAllMocks());

describe('re-rendering', () => {
  it('reaches only the field that changed, and a page only for what it reads', async () => {
    const model = manualStream();
    const renders = { page: 0, loading: 0, a: 0, b: 0 };
    const options = { id: 'doc', source: model.source, input: 1, throttle };
    const count = (name: keyof typeof renders) => void renders[name]++;
    function Page() {
      const { fields } = useStreamingObject<Doc>(options);
      count('page');
      return (['a', 'b'] as const).map((key) => (
        <Field key={key} field={fields[key]}>
          {(text) => (count(key), text)}
        </Field>
      ));
    }
    function Loading() {
      count('loading');
      return useStreamingObject(options).isLoading ? '…' : null;
    }
    const { container } = render([<Page key="p" />, <Loading key="l" />]);
    await step(() => model.push('{"a":"x","b":"'));
    for (const char of 'grows') await step(() => model.push(char));
    await step(() => (model.push('"}'), model.end()));
    expect(container.textContent).toBe('xgrows');
    expect(renders).toEqual({ page: 1, loading: 3, a: 1, b: 7 });
  });

  it('follows a selector, also one that builds an object', async () => {
    const model = manualStream();
    const { fields } = renderHook(() =>
      useStreamingObject<string[]>({ source: model.source, input: 1, throttle }),
    ).result.current;
    const useLength = vi.fn(() => useField(fields, (state) => Object(state.value).length));
    const length = renderHook(useLength);
    const built = renderHook(() => useField(fields[0], ({ value }) => ({ value })));
    for (const piece of ['["a', 'b', 'c']) await step(() => model.push(piece));
    expect([length.result.current, useLength.mock.calls.length]).toEqual([1, 2]);
    expect(built.result.current).toEqual({ value: 'abc' });
  });

  it.each([
    ['frames', undefined],
    ['every chance', throttle],
  ])('takes 50,000 chunks without a pause or a tear, committing at %s', async (_, throttle) => {
    const errors = vi.spyOn(console, 'error');
    async function* source() {
      yield* `{"a":"${'x'.repeat(50_000)}"}`;
    }
    const seen: (string | undefined)[] = [];
    let torn = 0;
    function Child({ field, expected }: any) {
      const { value } = useField<string>(field);
      useLayoutEffect(() => {
        seen.push(value as string);
        if (value !== expected) torn++;
      });
      return null;
    }
    function Page() {
      const { fields, object, status } = useStreamingObject<Doc>({ source, input: 1, throttle });
      return [status, <Child key="c" field={fields.a} expected={object?.a} />];
    }
    render(<Page />);
    await screen.findByText('complete', undefined, { timeout: 50_000 });
    expect([torn, seen.at(-1)?.length, errors.mock.calls]).toEqual([0, 50_000, []]);
    // Once there, the value never goes back to undefined.
    expect(seen.lastIndexOf(undefined)).toBe(seen.findIndex((text) => text !== undefined) - 1);
  });
});

describe('bytes', () => {
  const title = '東京 🇯🇵 👩‍👩‍👧 é';
  const wire = sse.start() + sse.patches(1, { op: 'add', path: '', value: { title } }) + sse.end;

  it.each([
    ['text', useStreamingObject, JSON.stringify({ title })],
    ['SSE', usePatchStream, wire],
    ['SSE with CRLF', usePatchStream, wire.replaceAll('\n', '\r\n')],
  ])('of %s may be cut anywhere', async (_, useHook, body) => {
    const bytes = new TextEncoder().encode(body);
    const { fetch } = fakeServer((call, cut) => {
      call.send(bytes.slice(0, cut));
      call.send(bytes.slice(cut));
      call.close();
    });
    const { result } = renderHook(() => useHook<any>({ api: '/api', fetch, throttle }));
    const shown: string[] = [];
    result.current.store.subscribe(({ value }) => shown.push(value?.title ?? ''));
    for (let cut = 0; cut <= bytes.length; cut++) {
      await step(() => result.current.submit(cut));
      expect(result.current.result).toEqual({ title });
    }
    expect(
      shown.filter((text) => !title.startsWith(text) || /[\ud800-\udbff]$/.test(text)),
    ).toEqual([]);
  });
});

describe('server rendering', () => {
  function Page({ source }: any) {
    const { fields, status } = useStreamingObject<Doc>({ source, input: 1, id: 'ssr', throttle });
    return (
      <p title={status}>
        <Field field={fields.a} fallback="waiting">
          {(text) => text}
        </Field>
      </p>
    );
  }

  it('hydrates with no warning, even if the stream is already under way', async () => {
    const [errors, onRecoverableError] = [vi.spyOn(console, 'error'), vi.fn()];
    const model = manualStream();
    const page = <Page source={model.source} />;
    const container = document.createElement('div');
    container.innerHTML = renderToString(page);
    expect([container.innerHTML, model.calls]).toEqual(['<p title="idle">waiting</p>', []]);

    render(page);
    await step(() => model.push('{"a":"early'));
    let root: any;
    await step(() => (root = hydrateRoot(container, page, { onRecoverableError })));
    expect(container.innerHTML).toBe('<p title="streaming">early</p>');
    expect([errors.mock.calls, onRecoverableError.mock.calls]).toEqual([[], []]);
    await step(() => root.unmount());
  });
});

describe('useCompleteField', () => {
  class Boundary extends Component<{ children: ReactNode }, { code?: string }> {
    override state: { code?: string } = {};
    static getDerivedStateFromError = ({ code }: any) => ({ code });
    override render = () => this.state.code ?? this.props.children;
  }

  function setUp() {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const model = manualStream();
    const store = createStreamStore<Doc>({ throttle });
    const Value = () => `is ${useCompleteField(store.fields.a)}`;
    const { container } = render(
      <Boundary>
        <Suspense fallback="waiting">
          <Value />
        </Suspense>
      </Boundary>,
    );
    const signal = new AbortController().signal;
    void store.consume(model.source(1, { signal, expects: 'patches' }) as any);
    return { model, store, container };
  }

  it('suspends until the field is final, not the stream', async () => {
    const { model, store, container } = setUp();
    await step(() => model.push('{"a":"Li'));
    expect(container.textContent).toBe('waiting');
    await step(() => model.push('sbon","b":"'));
    await waitFor(() => expect(container.textContent).toBe('is Lisbon'));
    expect(readField(store.fields).status).toBe('streaming');
  });

  it.each<[string, (model: any) => void]>([
    ['is undefined', (model) => (model.push('{}'), model.end())],
    ['network', (model) => (model.push('{"a":"Li'), model.fail())],
    ['invalid', (model) => model.push({ op: 'done', path: '/a', issue: 'Required' })],
  ])('never waits for ever: %s', async (shown, end) => {
    const { model, container } = setUp();
    await step(() => end(model));
    await waitFor(() => expect(container.textContent).toBe(shown));
  });
});
