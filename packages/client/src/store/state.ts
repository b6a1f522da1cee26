import type { Json, Repair, Schema, StreamError } from '@fieldstream/core';
import type { DeepPartial } from '../field/types';
import type { Scheduler } from './schedule';

export type StreamStatus =
  'idle' | 'connecting' | 'streaming' | 'reconnecting' | 'complete' | 'stopped' | 'error';

export interface StreamState<T = unknown, Result = T> {
  /** The value so far. It is frozen, and shares every untouched subtree with the one before. */
  value: DeepPartial<T> | undefined;
  status: StreamStatus;
  error: StreamError | undefined;
  /** The schema's validated output. Set only on `complete`. */
  result: Result | undefined;
  meta: Readonly<Record<string, Json>>;
  repairs: readonly Repair[];
}

export interface StoreOptions<T = unknown, Result = T> {
  /** Validates the final value, and gives `fields` and `result` their types. */
  schema?: Schema<T, Result>;
  /** The value before any stream, and the one that each stream's first patch applies to. */
  initialValue?: DeepPartial<NoInfer<T>>;
  /**
   * The least time between commits in milliseconds, or a scheduler of your own. By default it is a
   * frame, and more while frames are costly.
   */
  throttle?: number | Scheduler;
}

export const isLoading = (status: StreamStatus): boolean =>
  status === 'connecting' || status === 'streaming' || status === 'reconnecting';
