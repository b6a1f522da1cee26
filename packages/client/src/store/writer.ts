import type { Budget, Json, Patch, StreamError } from '@fieldstream/core';
import type { Marks } from './marks';

/** Whoever tells the readers of fields. */
export interface Observer {
  /** Notes a change at `keys`, which may have altered everything below depth `reach`. */
  invalidate(keys: readonly string[], reach?: number): void;
  /** Tells the readers of what has changed, or with `everyone`, all of them. */
  notify(everyone: boolean): void;
}

export interface Written {
  value: Json | undefined;
  /** Set by a bad patch. `value` is then what the patches before it gave. */
  error: StreamError | undefined;
}

/** Applies patches to a value and to its marks. */
export type WritePatches = (
  before: Json | undefined,
  patches: readonly Patch[],
  context: { marks: Marks; budget?: Budget; observer: Observer },
) => Written;

/**
 * Holds the code that applies patches, once that is there. With Immer it is a quarter of a hook's
 * size, and a page needs none of it to render, so a hook fetches it on mounting.
 */
export const writer: { write?: WritePatches } = {};
