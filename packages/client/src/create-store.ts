import type { StoreOptions } from './store/state';
import { installWriter } from './store/write';
import { assembleStore, type StreamStore } from './stream-store';

/** Creates a store that commits a stream's patches at most once a frame. */
export function createStreamStore<T = unknown, Result = T>(
  options: StoreOptions<T, Result> = {},
): StreamStore<T, Result> {
  installWriter();
  return assembleStore(options as StoreOptions) as unknown as StreamStore<T, Result>;
}
