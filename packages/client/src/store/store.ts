import type { PatchStream } from '@fieldstream/core';
import type { StoreApi } from 'zustand/vanilla';
import { nodeOf } from '../field/node';
import type { Field, FieldRef } from '../field/types';
import { consume } from './consume';
import { Engine } from './engine';
import type { StoreOptions, StreamState } from './state';

/** A zustand store, so `useStore(store, selector)` works on it. Only streams write to it. */
export interface StreamStore<T = unknown, Result = T> extends Omit<
  StoreApi<StreamState<T, Result>>,
  'setState'
> {
  /** The root's handle. */
  readonly fields: Field<T>;
  /**
   * Reads a stream to its end and settles the state. It does not reject: see `getState().error`.
   * A second call cancels the first and starts over, and `signal` stops it.
   */
  consume(stream: PatchStream, options?: { signal?: AbortSignal }): Promise<void>;
}

/** Creates a store that commits a stream's patches at most once a frame. */
export function createStreamStore<T = unknown, Result = T>(
  options: StoreOptions<T, Result> = {},
): StreamStore<T, Result> {
  const engine = new Engine(options as StoreOptions);
  const { setState, ...api } = engine.api;
  const store: StreamStore = {
    ...api,
    fields: engine.root.handle,
    consume(stream, { signal } = {}) {
      const running = engine.begin();
      const stop = () => engine.settle({ status: 'stopped' });
      if (signal?.aborted) stop();
      signal?.addEventListener('abort', stop, { signal: running });
      return consume(engine, stream, running);
    },
  };
  stores.set(engine, store);
  return store as unknown as StreamStore<T, Result>;
}

const stores = /* @__PURE__ */ new WeakMap<Engine, StreamStore>();

export const engineOf = (store: { readonly fields: FieldRef }): Engine =>
  nodeOf(store.fields).engine;

export const storeOf = (field: FieldRef): StreamStore => stores.get(nodeOf(field).engine)!;
