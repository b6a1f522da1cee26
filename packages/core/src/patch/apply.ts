import { quote, StreamError } from '../error';
import {
  childOf,
  cloneJson,
  equalJson,
  isContainer,
  shallowCopy,
  type Json,
  type JsonObject,
} from '../json';
import type { Patch } from './patch';
import { isPointer, splitPointer, valueAt } from './pointer';

/** Holds a document, so that a patch can replace its root. */
export interface Document {
  value: Json | undefined;
}

/** One write. `insert` and `remove` on an array shift the items behind it. */
export type WriteKind = 'insert' | 'set' | 'remove';

export interface ApplyHooks {
  /** Gives a container that may be changed. Without it, changes are made in place. */
  own?<T extends object>(container: T): T;
  /** Called after each write, with `-` resolved to its index. */
  onWrite?(kind: WriteKind, keys: string[], parent: object): void;
}

function fail(patch: Patch, reason: string): never {
  const [op, path] = [String(patch?.op), String(patch?.path)];
  const message = `Cannot apply ${quote(op)} at ${quote(path)}: ${reason}.`;
  throw new StreamError('bad-patch', message, { path });
}

function keysOf(patch: Patch, pointer: unknown): string[] {
  if (!isPointer(pointer)) {
    fail(patch, 'a path must be "" or start with "/", and write "~" as "~0"');
  }
  const keys = splitPointer(pointer);
  if (keys.includes('__proto__')) fail(patch, '__proto__ is not allowed as a key');
  return keys;
}

function existing(patch: Patch, value: Json | undefined): Json {
  return value === undefined ? fail(patch, 'nothing is there; add it first') : value;
}

function write(
  doc: Document,
  patch: Patch,
  keys: string[],
  hooks: ApplyHooks,
  kind: WriteKind,
  value?: Json,
): void {
  let parent = doc as unknown as JsonObject;
  let key = 'value';
  for (const next of keys) {
    const child = childOf(parent, key);
    if (!isContainer(child)) fail(patch, 'its parent is not an object or array; add it first');
    parent = (hooks.own ? (parent[key] = hooks.own(child)) : child) as JsonObject;
    key = next;
  }
  const before = childOf(parent, key);
  if (kind !== 'insert') existing(patch, before);
  if (patch.op === 'append') {
    if (typeof before !== 'string' || typeof value !== 'string') fail(patch, 'it needs strings');
    value = before + value;
  }
  if (kind !== 'set' && Array.isArray(parent)) {
    if (key === '-') key = keys[keys.length - 1] = String(parent.length);
    if (key === String(parent.length)) parent.push(value);
    else if (childOf(parent, key) === undefined) fail(patch, 'the array has no such index');
    else if (kind === 'insert') parent.splice(+key, 0, value);
    else parent.splice(+key, 1);
  } else if (kind === 'remove') {
    delete parent[key];
  } else {
    parent[key] = value!;
  }
  hooks.onWrite?.(kind, keys, parent);
}

/**
 * Applies one patch to `doc`, or throws `bad-patch` and leaves its value as it was. Values are
 * copied in, so the document never shares an object with a patch.
 */
export function applyPatch(doc: Document, patch: Patch, hooks: ApplyHooks = {}): void {
  const keys = keysOf(patch, patch?.path);
  switch (patch.op) {
    case 'add':
    case 'replace':
    case 'append': {
      if (patch.value === undefined) fail(patch, 'it has no value');
      // The root always exists as a place, even before the first value.
      const inserts = patch.op === 'add' || (patch.op === 'replace' && !patch.path);
      return write(doc, patch, keys, hooks, inserts ? 'insert' : 'set', cloneJson(patch.value));
    }
    case 'remove':
      return write(doc, patch, keys, hooks, 'remove');
    case 'move':
    case 'copy': {
      const from = keysOf(patch, patch.from);
      const value = cloneJson(existing(patch, valueAt(doc.value, from)));
      if (patch.op === 'move') {
        if (patch.path.startsWith(`${patch.from}/`)) fail(patch, 'it would move into itself');
        // The target can only be checked after the removal, so rehearse both on a copy.
        const trial = { value: doc.value };
        write(trial, patch, from, { own: shallowCopy }, 'remove');
        write(trial, patch, [...keys], { own: shallowCopy }, 'insert', null);
        write(doc, patch, from, hooks, 'remove');
      }
      return write(doc, patch, keys, hooks, 'insert', value);
    }
    case 'test':
      if (!equalJson(existing(patch, valueAt(doc.value, keys)), patch.value)) {
        fail(patch, 'the value differs');
      }
      return;
    case 'done':
      return;
    default:
      fail(patch, 'the op is unknown');
  }
}

/**
 * Applies patches in order and returns the new value, which shares every untouched subtree.
 * It is pure and all or nothing: a bad patch throws a `bad-patch` StreamError.
 */
export function applyPatches(value: Json | undefined, patches: readonly Patch[]): Json {
  const doc = { value };
  const copies = new Set<object>();
  const own = <T extends object>(container: T): T => {
    if (!copies.has(container)) copies.add((container = shallowCopy(container)));
    return container;
  };
  for (const patch of patches) applyPatch(doc, patch, { own });
  return doc.value as Json;
}
