import {
  isLoading,
  type DeepPartial,
  type Field,
  type StreamState,
  type StreamStore,
  type User,
} from '@fieldstream/client';
import { useMemo, useSyncExternalStore } from 'react';
import { useConnection } from './use-connection';

/**
 * What both hooks return. The component re-renders only for the state that it reads from here:
 * `fields`, `store` and the functions never change.
 */
export interface Stream<T = unknown, Result = T, Input = unknown> extends Readonly<
  Omit<StreamState<T, Result>, 'value'>
> {
  /** The root's handle. Pass it down, and this component stays still while tokens arrive. */
  readonly fields: Field<T>;
  /** The whole value so far. Reading it re-renders this component on every commit. */
  readonly object: DeepPartial<T> | undefined;
  readonly isLoading: boolean;
  readonly store: StreamStore<T, Result>;
  /** Starts a stream, and cancels the one before. */
  submit(this: void, ...input: undefined extends Input ? [input?: Input] : [input: Input]): void;
  /** Stops the stream, on the server too, and keeps what has arrived. */
  stop(this: void): void;
  /** Submits the last input again. */
  retry(this: void): void;
  /** Stops the stream and goes back to `idle`. */
  clear(this: void): void;
}

type Selector = (state: StreamState) => unknown;

const selectors: Record<string, Selector> = {
  object: (state) => state.value,
  status: (state) => state.status,
  isLoading: (state) => isLoading(state.status),
  error: (state) => state.error,
  result: (state) => state.result,
  meta: (state) => state.meta,
  repairs: (state) => state.repairs,
};

/** A view of the store whose snapshot moves on only when something in `read` has changed. */
function trackReads(store: StreamStore) {
  const read = new Set<Selector>();
  let seen = store.getState();
  function advance(from: StreamState): StreamState {
    const now = store.getState();
    for (const select of read) if (select(now) !== select(from)) seen = now;
    return seen;
  }
  const subscribe = (notify: () => void) =>
    store.subscribe((_, before) => {
      advance(before);
      notify();
    });
  return { read, subscribe, snapshot: () => advance(seen) };
}

export function useStream<T, Result, Input>(latest: User): Stream<T, Result, Input> {
  const { connection, user } = useConnection(latest);
  const { store } = connection;

  const { read, subscribe, snapshot, controls } = useMemo(() => {
    const { read, subscribe, snapshot } = trackReads(connection.store);
    const controls = {
      submit: (input: unknown) => connection.submit(user, input),
      stop: () => connection.stop(),
      retry: () => connection.retry(user),
      clear: () => connection.clear(user),
    };
    return { read, subscribe, snapshot, controls };
  }, [connection, user]);

  const state = useSyncExternalStore(subscribe, snapshot, store.getInitialState);
  const hydrating = state !== snapshot();

  return useMemo(() => {
    const stream = { ...controls, store, fields: store.fields };
    for (const [key, select] of Object.entries(selectors)) {
      const get = () => {
        read.add(select);
        // The live state: a handler may read a key that no render has been kept current for.
        return select(hydrating ? state : store.getState());
      };
      Object.defineProperty(stream, key, { get, enumerable: true });
    }
    return stream as unknown as Stream<T, Result, Input>;
  }, [controls, store, read, state, hydrating]);
}
