import { childOf, isContainer, type Json } from '../../json';
import type { Patch } from '../../patch/patch';
import { joinPointer, splitPointer, valueAt } from '../../patch/pointer';
import type { Repair } from '../../stream';
import { textOf, type FormatContext } from './format';
import type { Mirror } from './mirror';

const isIndex = (key: string) => /^\d+$/.test(key);
const pointerOf = (keys: string[]) => keys.reduce<string>(joinPointer, '');

/** A model may leave out the first slash, or write `~` as it is. */
const keysOf = (path: string) => splitPointer(!path || path.startsWith('/') ? path : `/${path}`);

/**
 * Applies a patch as json-render's compiler does. A model writes these, so parents are made, a
 * `replace` or `remove` never misses, and a patch that makes no sense is passed over.
 */
export function applySpecPatch({ mirror, options }: FormatContext, message: Json): void {
  const path = childOf(message, 'path');
  const repairs: Repair[] = [];
  const applied = typeof path === 'string' && apply(mirror, message, keysOf(path), repairs);
  // These are no faults in this format, so they are reported only to those who ask.
  if (options.lenient) mirror.report(repairs);
  if (!applied) mirror.reportSkipped(path);
}

function apply(mirror: Mirror, message: Json, keys: string[], repairs: Repair[]): boolean {
  const op = textOf(message, 'op');
  const value = childOf(message, 'value');
  const path = pointerOf(keys);
  if (keys.includes('__proto__')) return false;
  switch (op) {
    case 'add':
    case 'replace':
    case 'set':
      return put(mirror, keys, value, op === 'add', repairs);
    case 'remove':
      remove(mirror, keys);
      return true;
    case 'move':
    case 'copy': {
      const from = keysOf(textOf(message, 'from'));
      if (!from.length) return false;
      const moved = valueAt(mirror.value, from);
      const patch: Patch = { op, from: pointerOf(from), path };
      if (mirror.accepts(patch)) return true;
      if (op === 'move') remove(mirror, from);
      return put(mirror, keys, moved, true, repairs);
    }
    case 'append':
      return (
        mirror.accepts({ op, path, value } as Patch) ||
        (!mirror.has(path) && put(mirror, keys, value, true, repairs))
      );
    case 'test':
    case 'done':
      // A test that fails ends the stream, there as here.
      mirror.apply({ ...(message as Patch), path });
      return true;
    default:
      return false;
  }
}

function remove(mirror: Mirror, keys: string[]): void {
  const path = pointerOf(keys);
  if (mirror.has(path)) mirror.apply({ op: 'remove', path });
}

/** Writes a value, after making the containers above it. False if nothing could be written. */
function put(
  mirror: Mirror,
  keys: string[],
  value: Json | undefined,
  inserts: boolean,
  repairs: Repair[],
): boolean {
  let path = '';
  let current = mirror.value;
  let parent: Json | undefined;
  for (const [depth, key] of keys.entries()) {
    if (!isContainer(current)) {
      const op = current === undefined ? 'add' : 'replace';
      const isList = depth ? key === '-' || isIndex(key) : key === '-' || key === '0';
      current = isList ? [] : {};
      mirror.apply({ op, path, value: current });
      if (path) repairs.push({ kind: 'missing-parent', path });
    }
    parent = current;
    let at: string | number = key;
    if (Array.isArray(parent)) {
      at = key === '-' ? parent.length : Number(key);
      const appends = key === '-' && depth === keys.length - 1;
      // An index past the end would leave a hole.
      if (!appends && !(isIndex(key) && at <= parent.length)) return false;
    }
    path = joinPointer(path, at);
    current = childOf(parent, at);
  }

  if (value === undefined && !Array.isArray(parent)) {
    // There it is set to `undefined`, which JSON leaves out.
    if (keys.length) remove(mirror, keys);
    return false;
  }
  if (!inserts && current === undefined) repairs.push({ kind: 'replace-missing', path });
  const op = inserts || current === undefined ? 'add' : 'replace';
  mirror.apply({ op, path, value: value ?? null });
  return true;
}
