import {
  createStreamStore,
  engineOf,
  type FieldStatus,
  type StoreOptions,
} from '@fieldstream/client';
import { StreamError, type Patch } from '@fieldstream/core';
import { act, render } from '@testing-library/react';
import type { ReactNode } from 'react';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { add, done } from '../../client/test/drive';

export { add, append, done } from '../../client/test/drive';

/** An idle store. Each call on it is one commit, rendered before the call returns. */
export function drive(options: StoreOptions<any> = {}) {
  const store = createStreamStore<any>({ throttle: () => {}, ...options });
  const engine = engineOf(store);
  const error = new StreamError('network', 'The line went dead.');
  return {
    store,
    engine,
    fields: store.fields as any,
    start: () => act(() => void engine.begin()),
    send: (...patches: Patch[]) =>
      act(() => {
        if (store.getState().status === 'idle') engine.begin();
        engine.push({ type: 'patch', patches });
        engine.commit();
      }),
    end: (status: 'complete' | 'stopped' | 'error' = 'complete') =>
      act(() => engine.settle({ status, error: status === 'error' ? error : undefined })),
  };
}

export type Driven = ReturnType<typeof drive>;

/** Renders `view` on an idle store. `root()` is its first element. */
export function mount(view: (fields: any, stream: Driven) => ReactNode, options?: StoreOptions) {
  const stream = drive(options);
  const { container, rerender, unmount } = render(view(stream.fields, stream));
  return {
    ...stream,
    container,
    rerender,
    unmount,
    root: () => container.firstElementChild as HTMLElement,
    all: (selector: string) => [...container.querySelectorAll<HTMLElement>(selector)],
    texts: (selector: string) =>
      [...container.querySelectorAll(selector)].map((node) => node.textContent),
  };
}

/** Renders `view` on a root value that is complete. */
export function finished(value: unknown, ...rest: Parameters<typeof mount>) {
  const page = mount(...rest);
  page.send(add('', value), done(''));
  return page;
}

// prettier-ignore
export const STATUSES: FieldStatus[] =
  ['idle', 'pending', 'streaming', 'complete', 'absent', 'invalid', 'interrupted'];

/** Takes `fields.x` from idle to `status`. */
export function reach(
  stream: Driven,
  status: FieldStatus,
  { whole, partial }: { whole: unknown; partial: unknown },
): void {
  if (status === 'idle') return;
  stream.send(add('', {}));
  if (status === 'streaming' || status === 'interrupted') stream.send(add('/x', partial));
  if (status === 'interrupted') stream.end('error');
  if (status === 'complete') stream.send(add('/x', whole), done('/x'));
  if (status === 'invalid') stream.send(add('/x', whole), done('/x', 'Not allowed'));
  if (status === 'absent') stream.send(done(''));
}

/** Fails any test of the file in which React warns. */
export function forbidConsoleErrors(): void {
  beforeEach(() => void vi.spyOn(console, 'error'));
  afterEach(() => {
    const { calls } = vi.mocked(console.error).mock;
    vi.restoreAllMocks();
    expect(calls).toEqual([]);
  });
}
