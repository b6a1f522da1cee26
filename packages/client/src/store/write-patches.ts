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
import { finish, putMark, takeMark, touch, trailTo } from './marking';
import type { Host } from './writer';

/** About what a mark takes in memory, with its entry in the one above. */
const MARK_SIZE = 128;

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

  function onWrite(write: Write): void {
    const { kind, keys, listLength } = write;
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
      for (const patch of patches) {
        moving = patch?.op === 'move';
        applyPatch(doc, patch, hooks);
      }
    } catch (cause) {
      error = toStreamError(cause, 'bad-patch');
    }
  });
  return { value, error };
}
