import { Budget } from '@fieldstream/core';
import type { StoreOptions } from './store/state';
import { installWriter } from './store/install-writer';
import { assembleStore, type StreamStore } from './stream-store';

/** Creates a store that commits a stream's patches at most once a frame. */
export function createStreamStore<T = unknown, Result = T>(
  options: StoreOptions<T, Result> = {},
): StreamStore<T, Result> {
  installWriter();
  // Refuses limits that are not numbers now, and not at the first event.
  new Budget(options.limits);
  return assembleStore(options as StoreOptions) as unknown as StreamStore<T, Result>;
}
