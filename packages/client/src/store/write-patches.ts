import {
  applyPatch,
  textOf,
  toStreamError,
  valueAt,
  type Budget,
  type Document,
  type Json,
  type Patch,
  type StreamError,
  type Write,
} from '@fieldstream/core';
import { edit } from './edit';
import type { Mark } from './mark';
import { finish, itemMarks, putMark, takeMark, touch, trailTo } from './marking';
import { movesAt, orderAfter, rearrange, type Move } from './reorder';
import type { Host } from './writer';

/** About what a mark takes in memory, with its entry in the one above. */
const MARK_SIZE = 128;
/** From this many in a row, moves within a list are made at once. */
const MANY_MOVES = 16;

/**
 * Applies patches to the host's marks, and returns the value that they make of the host's. A bad
 * patch ends it with an `error`, and the value that the patches before it gave.
 */
export function writePatches(
  host: Host,
  patches: readonly Patch[],
  budget?: Budget,
): { value: Json | undefined; error: StreamError | undefined } {
  const { observer } = host;
  const before = host.snapshot.state.value as Json | undefined;
  if (!patches.length) return { value: before, error: undefined };
  const marks = host.ownMarks();
  let error: StreamError | undefined;
  let moving = false;
  let taken: Mark | undefined;
  let written: Write | undefined;

  function onWrite(write: Write): void {
    const { kind, keys, listLength } = write;
    written = write;
    if (kind === 'remove') taken = takeMark(marks, write);
    // A string that grows is reopened itself. Any other write reopens only what holds it.
    const depth = kind === 'append' ? keys.length : keys.length - 1;
    const trail = depth < 0 ? [] : trailTo(marks, keys, depth);
    const reopened = touch(marks, trail);
    if (kind === 'insert' || kind === 'set')
      putMark(marks, trail, write, moving ? taken : undefined);

    const shifts = listLength !== undefined && kind !== 'set' && Number(keys.at(-1)) < listLength;
    observer.invalidate(keys, Math.min(reopened, shifts ? depth : keys.length));
  }

  /** Makes `moves` at once, in the list that one move has just opened. Returns whether it could. */
  function reorder({ parent: list, keys }: Write, moves: Move[]): boolean {
    if (!Array.isArray(list)) return false;
    const order = orderAfter(moves, list.length);
    if (!order) return false;
    const listKeys = keys.slice(0, -1);
    rearrange(list, order);
    rearrange(itemMarks(trailTo(marks, listKeys).at(-1)!, list.length), order);
    observer.invalidate(listKeys);
    return true;
  }

  function onDone(keys: string[], given: unknown, doc: Document): void {
    const issue = given === undefined || given === null ? undefined : textOf(given);
    const { mark } = marks.read(keys);
    // A `done` may name a path where nothing is, and so where nothing has been paid for.
    if (!mark && valueAt(doc.value, keys) === undefined) budget?.spend(keys.length * MARK_SIZE);
    if (issue && !mark?.issue) budget?.spend(issue.length);
    finish(marks, keys, issue);
    observer.invalidate(keys);
  }

  const value = edit(before, { budget, onWrite, onDone }, (doc, hooks) => {
    try {
      /** Up to here, the moves have been looked at and are made one by one. */
      let single = 0;
      for (let at = 0; at < patches.length; at++) {
        const patch = patches[at]!;
        moving = patch?.op === 'move';
        applyPatch(doc, patch, hooks);
        if (!moving || at < single) continue;

        const moves = movesAt(patches, at).slice(1);
        if (moves.length >= MANY_MOVES && reorder(written!, moves)) at += moves.length;
        else single = at + moves.length + 1;
      }
    } catch (cause) {
      error = toStreamError(cause, 'bad-patch');
    }
  });
  return { value, error };
}
