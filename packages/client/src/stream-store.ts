import type { PatchStream } from '@fieldstream/core';
import type { StoreApi } from 'zustand/vanilla';
import { FieldNode, nodeOf } from './field/node';
import { activityState, valueState } from './field/state';
import type { ActivityFields, Field, FieldRef } from './field/types';
import { consume } from './store/consume';
import { Engine, type Intake } from './store/engine';
import type { StoreOptions, StreamState, SubmitOptions } from './store/state';

/** A zustand store, so `useStore(store, selector)` works on it. Streams and `setField` write to it. */
export interface StreamStore<T = unknown, Result = T> extends Omit<
  StoreApi<StreamState<T, Result>>,
  'setState'
> {
  /** The root's handle. */
  readonly fields: Field<T>;
  readonly activity: ActivityFields;
  /**
   * Reads a stream to its end and settles the state. It does not reject: see `getState().error`.
   * A second call cancels the first and starts over, and `signal` stops it.
   */
  consume(stream: PatchStream, options?: SubmitOptions & { signal?: AbortSignal }): Promise<void>;
  /** Cancels the last stream, and puts back the state from before it. */
  restore(): void;
}

/** Joins an engine to the handles of its fields. */
export function assembleStore(options: StoreOptions): StreamStore {
  const engine: Engine = new Engine(options, {
    invalidate: (keys, reach) => root.invalidate(keys, reach),
    notify(everyone) {
      root.notify(everyone);
      reasoning.notify(everyone);
      tool.notify(everyone);
    },
  });
  const root = new FieldNode({ engine, derive: valueState });
  const activity = new FieldNode({ engine, derive: activityState });
  const [reasoning, tool] = [activity.child('reasoning'), activity.child('tool')];

  const { setState, ...api } = engine.api;
  const store: StreamStore = {
    ...api,
    fields: root.handle,
    activity: { reasoning: reasoning.handle, tool: tool.handle } as ActivityFields,
    async consume(stream, { signal, keep } = {}) {
      let intake: Intake | undefined;
      const stop = () => engine.intake === intake && engine.settle({ status: 'stopped' });
      signal?.addEventListener('abort', stop);
      try {
        intake = engine.start({ keep });
        if (signal?.aborted) stop();
        await consume(intake, stream);
      } catch (cause) {
        // A subscriber threw on hearing of the start.
        await consume(engine.intake!, Promise.reject(cause));
      }
      signal?.removeEventListener('abort', stop);
    },
    restore: () => engine.restore(),
  };
  stores.set(engine, store);
  return store;
}

const stores = /* @__PURE__ */ new WeakMap<Engine, StreamStore>();

export const engineOf = (store: { readonly fields: FieldRef }): Engine =>
  nodeOf(store.fields).engine;

export const storeOf = (field: FieldRef): StreamStore => stores.get(nodeOf(field).engine)!;
