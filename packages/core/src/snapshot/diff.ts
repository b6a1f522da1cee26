import { childOf, isObject, type Json } from '../json';
import type { Patch } from '../patch/patch';
import { joinPointer } from '../patch/pointer';
import { pairItems } from './pair';

/**
 * The patches from one snapshot to the next. Equal subtrees get none, and so keep their identity.
 * A list item that is inserted, removed or moved gets that very patch, so rows follow their items.
 * The patches share their values with `after`.
 */
export function diff(before: Json | undefined, after: Json, path = '', out: Patch[] = []): Patch[] {
  if (before === after) return out;
  if (before === undefined) {
    out.push({ op: 'add', path, value: after });
  } else if (typeof before === 'string' && typeof after === 'string' && after.startsWith(before)) {
    out.push({ op: 'append', path, value: after.slice(before.length) });
  } else if (Array.isArray(before) && Array.isArray(after)) {
    const sources = pairItems(before, after);
    const kept = sources.filter((from) => from !== undefined);
    arrange(before.length, kept, path, out);
    after.forEach((item, index) => {
      const old = before[sources[index] ?? -1];
      if (old !== item) diff(old, item, joinPointer(path, index), out);
    });
  } else if (isObject(before) && isObject(after)) {
    for (const key of Object.keys(before)) {
      if (!Object.hasOwn(after, key)) out.push({ op: 'remove', path: joinPointer(path, key) });
    }
    for (const [key, member] of Object.entries(after)) {
      const old = childOf(before, key);
      if (old !== member && key !== '__proto__') diff(old, member, joinPointer(path, key), out);
    }
  } else {
    out.push({ op: 'replace', path, value: after });
  }
  return out;
}

/** Removes and moves the items of a list until only those at `kept` are left, in that order. */
function arrange(length: number, kept: number[], path: string, out: Patch[]): void {
  if (kept.length === length && kept.every((from, index) => from === index)) return;
  const stays = new Set(kept);
  for (let index = length - 1; index >= 0; index--) {
    if (!stays.has(index)) out.push({ op: 'remove', path: joinPointer(path, index) });
  }
  const order = [...kept].sort((a, b) => a - b);
  kept.forEach((wanted, index) => {
    if (order[index] === wanted) return;
    // Sending one item down the list spares moving up each item that it passes.
    const sinks = order[index + 1] === wanted;
    const from = sinks ? index : order.indexOf(wanted, index);
    const to = sinks ? kept.indexOf(order[index]!, index) : index;
    order.splice(to, 0, ...order.splice(from, 1));
    out.push({ op: 'move', from: joinPointer(path, from), path: joinPointer(path, to) });
  });
}
