import { childOf, cloneJson, equalJson, isContainer, shallowCopy, type Json } from '../json';
import { Budget } from './limits';
import type { Patch } from './patch';
import { isPointer, splitPointer, valueAt } from './pointer';
import {
  append,
  checkTarget,
  existing,
  fail,
  placeOf,
  plainOf,
  put,
  remove,
  type ApplyHooks,
  type Document,
} from './write';

export type { ApplyHooks, Document, Write } from './write';

function keysOf(patch: Patch, pointer: unknown, { budget }: ApplyHooks): string[] {
  if (!isPointer(pointer)) {
    fail(patch, 'a path must be "" or start with "/", and write "~" as "~0"');
  }
  budget?.check('pathLength', pointer.length);
  const keys = splitPointer(pointer);
  budget?.check('depth', keys.length);
  if (keys.includes('__proto__')) fail(patch, '__proto__ is not allowed as a key');
  return keys;
}

/**
 * Applies one patch to `doc`, or throws `bad-patch` or `limit` and leaves its value as it was.
 * Values are copied in, so the document never shares an object with a patch.
 */
export function applyPatch(doc: Document, patch: Patch, hooks: ApplyHooks = {}): void {
  const { budget } = hooks;
  const keys = keysOf(patch, patch?.path, hooks);
  const valueOf = (at: string[]) => existing(patch, plainOf(valueAt(doc.value, at), hooks));

  switch (patch.op) {
    case 'append':
      return append(placeOf(doc, patch, keys, hooks), patch, patch.value, hooks);
    case 'add':
    case 'replace': {
      if (patch.value === undefined) fail(patch, 'it has no value');
      const size = budget?.measure(patch.value, keys.length) ?? 0;
      return put(placeOf(doc, patch, keys, hooks), patch, cloneJson(patch.value), size, hooks);
    }
    case 'remove': {
      const value = valueOf(keys);
      budget?.spend(-budget.measure(value));
      return remove(placeOf(doc, patch, keys, hooks), hooks);
    }
    case 'copy': {
      const value = valueOf(keysOf(patch, patch.from, hooks));
      const size = budget?.measure(value, keys.length) ?? 0;
      budget?.spendOnCopy(size);
      const copy = cloneJson(value);
      return put(placeOf(doc, patch, keys, hooks), patch, copy, size, hooks);
    }
    case 'move': {
      const from = keysOf(patch, patch.from, hooks);
      const value = valueOf(from);
      if (patch.path.startsWith(`${patch.from}/`)) fail(patch, 'it would move into itself');
      checkTarget(doc, patch, from, keys);
      // Only a value that goes deeper can pass the limit on depth.
      if (keys.length > from.length) budget?.spendOnCopy(budget.measure(value, keys.length));
      remove(placeOf(doc, patch, from, hooks), hooks);
      return put(placeOf(doc, patch, keys, hooks), patch, value, 0, hooks);
    }
    case 'test':
      budget?.measure(patch.value);
      if (!equalJson(valueOf(keys), patch.value)) fail(patch, 'the value differs');
      return;
    case 'done':
      return hooks.onDone?.(keys, patch.issue, doc);
    default:
      fail(patch, 'the op is unknown');
  }
}

/**
 * Applies patches in order and returns the new value, which shares every untouched subtree.
 * It is pure and all or nothing: it throws a StreamError, `bad-patch` or `limit`.
 */
export function applyPatches(value: Json | undefined, patches: readonly Patch[]): Json {
  const doc = { value };
  const copies = new Set<Json>();
  const hooks: ApplyHooks = {
    budget: new Budget(),
    enter(parent, key) {
      const child = childOf(parent, key);
      if (!isContainer(child) || copies.has(child)) return child;
      const copy = shallowCopy(child);
      copies.add(copy);
      parent[key] = copy;
      return copy;
    },
  };
  for (const patch of patches) applyPatch(doc, patch, hooks);
  return doc.value as Json;
}
