import type {
  PatchLimits,
  Patch,
  Repair,
  Schema,
  StreamError,
  StreamEvent,
} from '@fieldstream/core';
import type { Marks } from './marks';
import type { Rebase } from './rebase';
import type { Activity, Snapshot } from './snapshot';
import type { StoreOptions, StreamState } from './state';

/** Whoever tells the readers of fields. */
export interface Observer {
  /** Notes a change at `keys`, which may have altered everything below depth `reach`. */
  invalidate(keys: readonly string[], reach?: number): void;
  /** Tells the readers of what has changed, or with `everyone`, all of them. */
  notify(everyone: boolean): void;
}

/** What patches are written to. */
export interface Host {
  readonly options: StoreOptions;
  readonly snapshot: Snapshot;
  readonly observer: Observer;
  readonly queue: Queue | undefined;
  readonly rebase: Rebase | undefined;
  ownMarks(): Marks;
  commit(): void;
}

/** What a commit makes of the state. `error` is that of a bad patch. */
export type Flushed = Omit<StreamState, 'status' | 'result'> & { activity?: Activity };

/** One stream's events, between their arrival and their commit. */
export interface Queue {
  host: Host;
  /** Whether an event has come since the last `flush`. */
  readonly waiting: boolean;
  /** Under `lossless`, the repairs that dropped something from the value as it is now. */
  readonly losses: readonly Repair[];
  /** Adds an event, and sees that the host commits it. Throws if it is malformed or too much. */
  push(event: StreamEvent): void;
  /** Applies the events to the host's marks, and returns the rest of what they change. */
  flush(): Flushed;
}

export interface Outcome {
  status: 'complete' | 'stopped' | 'error';
  error?: StreamError;
  result?: unknown;
}

/** How a stream ends, and the patches that put its issues on their fields. */
export interface Ending {
  outcome: Outcome;
  patches: Patch[];
}

/** All that a store needs only once events arrive. */
export interface Writer {
  createQueue(host: Host, limits: PatchLimits | undefined): Queue;
  /** Judges the value of a stream that ended well. */
  judge(value: unknown, schema: Schema | undefined, losses: readonly Repair[]): Promise<Ending>;
  /** The patches for the issues of a stream that failed with `invalid`. */
  placeIssues(snapshot: Snapshot, error: StreamError): Patch[];
}

/**
 * Holds the writer, once it is there. With Immer it is a third of a hook's size, and a page needs
 * none of it to render, so a hook fetches it on mounting.
 */
export const installed: { writer?: Writer } = {};
