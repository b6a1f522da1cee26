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

export function useStream<T, Result, Input>(latest: User): Stream<T, Result, Input> {
  const { connection, user } = useConnection(latest);
  const { store } = connection;

  const { read, subscribe, controls } = useMemo(() => {
    const read = new Set<Selector>();
    const subscribe = (notify: () => void) =>
      connection.store.subscribe((now, before) => {
        for (const select of read) if (select(now) !== select(before)) return notify();
      });
    const controls = {
      submit: (input: unknown) => connection.submit(user, input),
      stop: () => connection.stop(),
      retry: () => connection.retry(user),
      clear: () => connection.clear(user),
    };
    return { read, subscribe, controls };
  }, [connection, user]);

  const state = useSyncExternalStore(subscribe, store.getState, store.getInitialState);
  const hydrating = state !== store.getState();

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
