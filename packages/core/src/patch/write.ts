import { quote, StreamError, textOf } from '../error';
import { childOf, isContainer, type Json, type JsonObject } from '../json';
import type { Budget } from './limits';
import type { Patch } from './patch';

/** Holds a document, so that a patch can replace its root. */
export interface Document {
  value: Json | undefined;
}

/** One change to a document. A `move` is a `remove` and then an `insert` or a `set`. */
export interface Write {
  /** Only a list has inserts. They and its removals shift the items behind them. */
  kind: 'insert' | 'set' | 'append' | 'remove';
  /** With `-` resolved to its index. */
  keys: string[];
  parent: object;
  /** What was put there, or for `append`, added. */
  value: Json | undefined;
  /** If it was made in a list, the list's length before it. */
  listLength: number | undefined;
}

export interface ApplyHooks {
  /** Without one there are no limits. */
  budget?: Budget;
  /**
   * Gives `parent[key]`, which is `depth` levels down, in a form that may be changed.
   * Without it, changes are made in place.
   */
  enter?(parent: JsonObject, key: string, depth: number): Json | undefined;
  /** Gives a value of the document as plain JSON, if it may be a draft. */
  plain?(value: Json): Json;
  onWrite?(write: Write): void;
  onDone?(keys: string[], issue: unknown, doc: Document): void;
}

/** Where a write lands. */
export interface Place {
  parent: JsonObject;
  key: string;
  keys: string[];
}

export function fail(patch: Patch, reason: string): never {
  const [op, path] = [textOf(patch?.op), textOf(patch?.path)];
  const message = `Cannot apply ${quote(op)} at ${quote(path)}: ${reason}.`;
  throw new StreamError('bad-patch', message, { path });
}

/** An engine joins strings by a node that points to both, and that takes this many bytes. */
const JOIN_SIZE = 32;

const NO_PARENT = 'its parent is not an object or array; add it first';

export function existing(patch: Patch, value: Json | undefined): Json {
  return value === undefined ? fail(patch, 'nothing is there; add it first') : value;
}

export function placeOf(doc: Document, patch: Patch, keys: string[], { enter }: ApplyHooks): Place {
  let parent = doc as unknown as JsonObject;
  let key = 'value';
  for (let depth = 0; depth < keys.length; depth++) {
    const child = enter ? enter(parent, key, depth) : childOf(parent, key);
    if (!isContainer(child)) fail(patch, NO_PARENT);
    parent = child as JsonObject;
    key = keys[depth]!;
  }
  return { parent, key, keys };
}

/** The index at which `key` inserts into a list of `length` items. */
function insertionIndex(patch: Patch, key: string, length: number): number {
  const index = key === '-' ? length : Number(key);
  const wellFormed = key === '-' || String(index >>> 0) === key;
  return wellFormed && index <= length ? index : fail(patch, 'the array has no such index');
}

export const plainOf = (value: Json | undefined, { plain }: ApplyHooks): Json | undefined =>
  plain && isContainer(value) ? plain(value) : value;

/** Writes `value`, whose `size` has yet to be paid for. In a list, an `add` inserts. */
export function put(
  place: Place,
  patch: Patch,
  value: Json,
  size: number,
  hooks: ApplyHooks,
): void {
  const { parent, key, keys } = place;
  const { budget } = hooks;
  const listLength = Array.isArray(parent) ? parent.length : undefined;
  const inserts = Array.isArray(parent) && patch.op !== 'replace';
  if (inserts) {
    const index = insertionIndex(patch, key, parent.length);
    budget?.spend(size);
    if (key === '-') keys[keys.length - 1] = String(index);
    if (index === listLength) parent.push(value);
    else parent.splice(index, 0, value);
  } else {
    const before = plainOf(childOf(parent, key), hooks);
    // The root always exists as a place, even before the first value.
    if (patch.op === 'replace' && keys.length) existing(patch, before);
    budget?.spend(size + (before === undefined ? key.length : -budget.measure(before)));
    parent[key] = value;
  }
  hooks.onWrite?.({ kind: inserts ? 'insert' : 'set', keys, parent, value, listLength });
}

export function append(
  { parent, key, keys }: Place,
  patch: Patch,
  text: Json,
  hooks: ApplyHooks,
): void {
  const before = existing(patch, childOf(parent, key));
  if (typeof before !== 'string' || typeof text !== 'string') fail(patch, 'it needs strings');
  hooks.budget?.spend(Math.max(text.length, JOIN_SIZE));
  parent[key] = before + text;
  hooks.onWrite?.({ kind: 'append', keys, parent, value: text, listLength: undefined });
}

/** Takes a value out. Its size is left for the caller to give back, since a move keeps it. */
export function remove({ parent, key, keys }: Place, hooks: ApplyHooks): void {
  const listLength = Array.isArray(parent) ? parent.length : undefined;
  if (Array.isArray(parent)) {
    parent.splice(Number(key), 1);
  } else {
    delete parent[key];
    hooks.budget?.spend(-key.length);
  }
  hooks.onWrite?.({ kind: 'remove', keys, parent, value: undefined, listLength });
}

/** Fails unless there will be a place at `keys` once the value at `from` has been taken out. */
export function checkTarget(doc: Document, patch: Patch, from: string[], keys: string[]): void {
  let container = doc.value;
  let onSourcePath = true;
  for (const [depth, key] of keys.entries()) {
    if (!isContainer(container)) fail(patch, NO_PARENT);
    const losesItem = onSourcePath && depth === from.length - 1 && Array.isArray(container);
    if (depth === keys.length - 1) {
      if (Array.isArray(container)) {
        insertionIndex(patch, key, container.length - (losesItem ? 1 : 0));
      }
    } else {
      const shifts = losesItem && Object.hasOwn(container, key) && +key >= +from[depth]!;
      container = childOf(container, shifts ? +key + 1 : key);
      onSourcePath &&= key === from[depth];
    }
  }
}
