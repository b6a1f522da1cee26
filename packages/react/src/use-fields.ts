import {
  Feed,
  type Field,
  type FieldsOptions,
  type StreamState,
  type StreamStore,
} from '@fieldstream/client';
import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';

/** What `useFields` returns. It is the same object until `status`, `result` or `error` changes. */
export interface Fields<T = unknown, Result = T> extends Readonly<
  Pick<StreamState<T, Result>, 'status' | 'result' | 'error'>
> {
  /** The root's handle. It never changes. */
  readonly fields: Field<T>;
  readonly store: StreamStore<T, Result>;
}

// React 18 warns of a layout effect on a server.
const useBeforePaint = typeof window === 'undefined' ? useEffect : useLayoutEffect;

/**
 * Gives fields for a value that somebody else is streaming: a tool call's input from `useChat`,
 * `useObject`'s object, an agent's state or a saved row.
 *
 * 1. A field is complete once the writer has moved past it, and reopens if it changes after that.
 * 2. A number, enum or URL at the writing edge is held back. A null or empty list ahead of the
 *    edge is pending.
 * 3. A field that has not changed keeps its identity and does not render.
 * 4. The first render has the value, on a server too. Later values reach the fields when React
 *    commits, before the browser paints.
 */
export function useFields<T = unknown, Result = T>(
  value: unknown,
  options: FieldsOptions<T, Result> = {},
): Fields<T, Result> {
  const [feed] = useState(() => new Feed(value, options as FieldsOptions));
  // An effect, so that a render which React throws away has written nothing.
  useBeforePaint(() => feed.update(value, options as FieldsOptions));

  const { store } = feed;
  const [read, readInitial] = useMemo(() => {
    const summarise = summariser(store);
    return [() => summarise(store.getState()), () => summarise(store.getInitialState())];
  }, [store]);
  return useSyncExternalStore(store.subscribe, read, readInitial) as Fields<T, Result>;
}

/** Leaves the value out, so that the component which holds the hook is not rendered twice for it. */
function summariser(store: StreamStore): (state: StreamState) => Fields {
  let last: Fields | undefined;
  return ({ status, result, error }) => {
    if (last?.status !== status || last.result !== result || last.error !== error) {
      last = { fields: store.fields, store, status, result, error };
    }
    return last;
  };
}
