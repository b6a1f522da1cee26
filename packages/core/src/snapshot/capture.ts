import { quote, StreamError } from '../error';
import { childOf, isObject, type Json, type JsonObject } from '../json';
import { DEFAULT_DEPTH } from '../patch/limits';
import { joinPointer } from '../patch/pointer';

/** The containers on the way to a value, and the keys that lead through them. */
interface Trail {
  containers: object[];
  keys: (string | number)[];
}

/**
 * A JSON copy of any value, as it is now. It shares every equal subtree with `before`, the last
 * such copy, and nothing with `source`, whose owner may go on to change it in place.
 *
 * It follows `JSON.stringify`: `undefined` is missing, and a Date is its ISO text. A Set is a
 * list, a Map an object, and a bigint its digits. A cycle throws `invalid`.
 */
export function capture(source: unknown, before?: Json): Json | undefined {
  return copy(source, before, { containers: [], keys: [] });
}

function copy(source: unknown, before: Json | undefined, trail: Trail): Json | undefined {
  if (source === before) return before;
  if (typeof source !== 'object' || source === null) return scalarOf(source);
  enter(source, trail);
  const plain = plainOf(source);
  let value: Json | undefined;
  if (Array.isArray(plain)) value = copyList(plain, Array.isArray(before) ? before : [], trail);
  else if (isObject(plain)) value = copyObject(plain, isObject(before) ? before : {}, trail);
  else value = scalarOf(plain);
  trail.containers.pop();
  return value;
}

function scalarOf(source: unknown): Json | undefined {
  if (typeof source === 'string' || typeof source === 'boolean' || source === null) return source;
  if (typeof source === 'number') return Number.isFinite(source) ? source : null;
  return typeof source === 'bigint' ? String(source) : undefined;
}

function plainOf(source: { toJSON?: unknown }): unknown {
  if (typeof source.toJSON === 'function') return source.toJSON();
  if (source instanceof Set) return [...source];
  return source instanceof Map ? Object.fromEntries(source) : source;
}

function enter(container: object, { containers, keys }: Trail): void {
  const isCycle = containers.includes(container);
  if (isCycle || containers.length === DEFAULT_DEPTH) {
    const path = keys.slice(0, containers.length).reduce<string>(joinPointer, '');
    if (isCycle) {
      const message = 'It contains itself, which JSON cannot hold';
      const issues = [{ path, message }];
      throw new StreamError('invalid', `The value has a cycle at ${quote(path)}.`, {
        path,
        issues,
      });
    }
    throw new StreamError('limit', `The value is nested over ${DEFAULT_DEPTH} deep.`, { path });
  }
  containers.push(container);
}

function copyList(source: unknown[], before: Json[], trail: Trail): Json[] {
  const depth = trail.containers.length - 1;
  // A hole keeps its place as null, but at the end it is an item that has not come.
  let length = source.length;
  while (length > 0 && source[length - 1] === undefined) length--;

  let list = length === before.length ? before : before.slice(0, length);
  for (let index = 0; index < length; index++) {
    trail.keys[depth] = index;
    const item = copy(source[index], before[index], trail) ?? null;
    if (item === before[index]) continue;
    if (list === before) list = [...before];
    list[index] = item;
  }
  return list;
}

function copyObject(source: JsonObject, before: JsonObject, trail: Trail): JsonObject {
  const depth = trail.containers.length - 1;
  const object: JsonObject = {};
  let unmatched = Object.keys(before).length;
  let changed = false;
  for (const key of Object.keys(source)) {
    trail.keys[depth] = key;
    const old = childOf(before, key);
    const member = key === '__proto__' ? undefined : copy(source[key], old, trail);
    if (member === undefined) continue;
    object[key] = member;
    if (member === old) unmatched--;
    else changed = true;
  }
  return changed || unmatched > 0 ? object : before;
}
