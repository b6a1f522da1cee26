import type { Json, PatchLimits, Repair, Schema, StreamError } from '@fieldstream/core';
import type { Scheduler } from './schedule';

/** A value that may still lack members at any depth. */
export type DeepPartial<T> = T extends Date
  ? string
  : T extends readonly unknown[]
    ? { [K in keyof T]: DeepPartial<T[K]> }
    : T extends object
      ? { [K in keyof T]?: DeepPartial<T[K]> }
      : T;

/** Like `DeepPartial`, but a date may be given as a Date. */
type PartialWithDates<T> = T extends Date
  ? Date | string
  : T extends readonly unknown[]
    ? { [K in keyof T]: PartialWithDates<T[K]> }
    : T extends object
      ? { [K in keyof T]?: PartialWithDates<T[K]> }
      : T;

export type StreamStatus =
  'idle' | 'connecting' | 'streaming' | 'reconnecting' | 'complete' | 'stopped' | 'error';

export interface StreamState<T = unknown, Result = T> {
  /** The value so far. It is frozen, and shares every untouched subtree with the one before. */
  value: DeepPartial<T> | undefined;
  status: StreamStatus;
  error: StreamError | undefined;
  /** The schema's validated output. Set only on `complete`, and not while an edit is invalid. */
  result: Result | undefined;
  meta: Readonly<Record<string, Json>>;
  repairs: readonly Repair[];
}

export interface StoreOptions<T = unknown, Result = T> {
  /** Validates the final value, and gives `fields` and `result` their types. */
  schema?: Schema<T, Result>;
  /**
   * The value while there is no stream, and the one that each stream's first patch applies to.
   * A Date in it becomes ISO text.
   */
  initialValue?: DeepPartial<NoInfer<T>> | PartialWithDates<NoInfer<T>>;
  /**
   * The least time between commits in milliseconds, or a scheduler of your own. By default it is a
   * frame, and more only when the page would fall behind.
   */
  throttle?: number | Scheduler;
  /** Makes an issue of each repair that dropped something the model wrote. */
  lossless?: boolean;
  limits?: PatchLimits;
}

export interface SubmitOptions {
  /** Applies the stream to the value on screen, so that only what changes reopens. */
  keep?: boolean;
}

export const isLoading = (status: StreamStatus): boolean =>
  status === 'connecting' || status === 'streaming' || status === 'reconnecting';
