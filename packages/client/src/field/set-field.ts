import {
  diff,
  equalJson,
  isContainer,
  quote,
  valueAt,
  type Json,
  type Patch,
} from '@fieldstream/core';
import { finish } from '../store/marking';
import type { Marks } from '../store/marks';
import { Rebase } from '../store/rebase';
import { frozenJson, type Snapshot } from '../store/snapshot';
import { isLoading } from '../store/state';
import { writePatches } from '../store/write-patches';
import { issuePaths, publishEdit } from './check-edit';
import { fieldPath, nodeOf } from './node';
import { valueState } from './state';
import type { FieldRef } from './types';

/** A value as it streams, where a date may also be given as a Date. */
export type Edit<T> = T extends Date
  ? Date | string
  : T extends object
    ? { readonly [K in keyof T]: Edit<T[K]> }
    : T;

/**
 * Changes a field at once, so that it can back a controlled input. `undefined` removes it.
 *
 * The schema checks the edit. A bad one is kept, makes the field `invalid`, and takes `result` away
 * until it is put right. A schema that validates asynchronously has its say when it is ready.
 * Throws a TypeError for a field that is still being written.
 */
export function setField<T>(field: FieldRef<T>, value: NoInfer<T | Edit<T>>): void {
  const node = nodeOf(field);
  const { engine, keys } = node;
  const path = fieldPath(field);
  const refusal = node.isOf(valueState)
    ? refusalOf(engine.snapshot, keys)
    : 'it is not in the value';
  if (refusal) throw new TypeError(`Cannot set ${quote(path)}: ${refusal}.`);

  const before = engine.snapshot.state.value as Json | undefined;
  const [was, json] = [valueAt(before, keys), frozenJson(value)];
  const finalAbove = outermostFinal(engine.marks, keys);
  const faulty = issuePaths(engine.marks.root);
  // Patches that wait for their frame stay waiting: the handle means what is on screen.
  const patches = patchesFor(path, was, json);
  const written = writePatches(engine, patches);
  if (written.error) throw written.error;
  if (isLoading(engine.snapshot.state.status)) {
    engine.rebase ??= new Rebase(before);
    for (const patch of patches) engine.rebase.note(patch);
  }

  // The patches have reopened what holds the field, which is as finished as it was. After a
  // removal from a list, the field's own path is another item's.
  const shifted = json === undefined && Array.isArray(valueAt(before, keys.slice(0, -1)));
  const finished = finalAbove ?? (shifted ? undefined : keys);
  if (finished) {
    finish(engine.ownMarks(), finished);
    engine.observer.invalidate(finished);
  }
  remember(field, was, json);
  publishEdit(engine, { path: shifted ? undefined : path, before, faulty, after: written.value });
}

/** Why the field at `keys` cannot be set now, if it cannot. */
function refusalOf(snapshot: Snapshot, keys: string[]): string | undefined {
  const { status } = valueState(snapshot, keys);
  if (status === 'pending' || status === 'streaming') {
    return 'it is still being written. Wait until it is complete, or stop the stream';
  }
  if (keys.length > 0 && !isContainer(valueAt(snapshot.state.value, keys.slice(0, -1)))) {
    return 'there is no object or array that holds it. Set that one instead';
  }
  return undefined;
}

function patchesFor(path: string, before: Json | undefined, after: Json | undefined): Patch[] {
  if (after !== undefined) return diff(before, after, path);
  return before === undefined ? [] : [{ op: 'remove', path }];
}

function outermostFinal(marks: Marks, keys: string[]): string[] | undefined {
  return keys.map((_, depth) => keys.slice(0, depth)).find((above) => marks.read(above).final);
}

/** Notes an edit, to make it again if the kept stream around it is undone or tried again. */
function remember(field: FieldRef, was: Json | undefined, value: Json | undefined): void {
  const { engine, keys } = nodeOf(field);
  if (!engine.intake?.keep) return;
  const path = fieldPath(field);
  engine.intake.edits ??= new Map();
  const { edits } = engine.intake;
  const first = edits.get(path) ?? { was };
  function redo(): void {
    const { snapshot } = engine;
    // An edit of what the stream itself wrote goes with that stream.
    const fits = equalJson(valueAt(snapshot.state.value, keys), first.was);
    if (fits && !refusalOf(snapshot, keys)) setField(field, value);
  }
  edits.set(path, { was: first.was, redo });
}
