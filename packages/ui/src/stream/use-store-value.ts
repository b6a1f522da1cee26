import { engineOf, type FieldRef, type StreamState } from '@fieldstream/client';
import { useSyncExternalStore } from 'react';

/** What a hook returns, or anything else with its `store`. */
export interface StreamLike {
  store: { readonly fields: FieldRef };
  stop?(): void;
  retry?(): void;
}

/** One key of a stream's state. The component re-renders only when that key changes. */
export function useStoreValue<Key extends keyof StreamState>(
  stream: StreamLike,
  key: Key,
): StreamState[Key] {
  const { subscribe, getState, getInitialState } = engineOf(stream.store).api;
  return useSyncExternalStore(
    subscribe,
    () => getState()[key],
    () => getInitialState()[key],
  );
}
