import { childOf, isObject, type Json } from '../json';
import type { Patch } from '../patch/patch';
import { joinPointer } from '../patch/pointer';

/** The patches from one snapshot to the next. Equal subtrees get none, and so keep their identity. */
export function diff(before: Json | undefined, after: Json, path = '', out: Patch[] = []): Patch[] {
  if (before === after) return out;
  if (before === undefined) {
    out.push({ op: 'add', path, value: after });
  } else if (typeof before === 'string' && typeof after === 'string' && after.startsWith(before)) {
    out.push({ op: 'append', path, value: after.slice(before.length) });
  } else if (Array.isArray(before) && Array.isArray(after)) {
    after.forEach((item, index) => diff(before[index], item, joinPointer(path, index), out));
    for (let index = before.length - 1; index >= after.length; index--) {
      out.push({ op: 'remove', path: joinPointer(path, index) });
    }
  } else if (isObject(before) && isObject(after)) {
    for (const key of Object.keys(before)) {
      if (!Object.hasOwn(after, key)) out.push({ op: 'remove', path: joinPointer(path, key) });
    }
    for (const [key, value] of Object.entries(after)) {
      if (key !== '__proto__') diff(childOf(before, key), value, joinPointer(path, key), out);
    }
  } else {
    out.push({ op: 'replace', path, value: after });
  }
  return out;
}
