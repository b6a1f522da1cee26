import { childOf, equalJson, isContainer, isObject, type Json } from '../json';

/** For each item of a list, its index in the list before. A new item has none. */
export type Sources = (number | undefined)[];

/** True if more writing could have turned `before` into `after`. A null is room kept for a value. */
export function couldGrowInto(before: Json, after: Json | undefined): boolean {
  if (after === undefined) return false;
  if (before === after || before === null) return true;
  if (!isContainer(before)) {
    return typeof before === typeof after && String(after).startsWith(String(before));
  }
  return (
    isContainer(after) &&
    Object.entries(before).every(([key, member]) => couldGrowInto(member, childOf(after, key)))
  );
}

const idOf = (item: Json | undefined) => childOf(item, 'id') ?? undefined;

const sortKeys = (_: string, value: Json) =>
  isObject(value) ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)) : value;

/** What tells one item from another, surest first: its id, all of it, and its first member. */
const marks: ((item: Json) => unknown)[] = [
  idOf,
  (item) => JSON.stringify(item, sortKeys),
  (item) => (isObject(item) ? JSON.stringify(Object.entries(item)[0]) : undefined),
];

/** Works out which item of `before` each item of `after` is. It takes linear time. */
export function pairItems(before: readonly Json[], after: readonly Json[]): Sources {
  let ids: Set<Json | undefined> | undefined;
  /** The id 2 has not grown into 20 if an item still has it. */
  function grewInto(old: Json, item: Json | undefined): boolean {
    if (old === item) return true;
    if (!couldGrowInto(old, item)) return false;
    const id = idOf(old);
    if (id === undefined || id === '' || id === idOf(item)) return true;
    ids ??= new Set(after.map(idOf));
    return !ids.has(id);
  }
  if (before.every((item, index) => grewInto(item, after[index]))) {
    return after.map((_, index) => (index < before.length ? index : undefined));
  }

  const sources: Sources = after.map(() => undefined);
  const unpaired = new Set(before.keys());
  function pair(from: number | undefined, to: number): void {
    if (from !== undefined && sources[to] === undefined && unpaired.delete(from)) {
      sources[to] = from;
    }
  }
  const mayPair = (from: number, to: number) => {
    const [old, next] = [idOf(before[from]), idOf(after[to])];
    return old === undefined || next === undefined || equalJson(old, next);
  };

  // Equal items that have not moved come first, so that twins do not change places.
  const shift = before.length - after.length;
  let start = 0;
  for (; start < after.length && equalJson(before[start], after[start]); start++) {
    pair(start, start);
  }
  for (let to = after.length - 1; to >= start; to--) {
    if (equalJson(before[to + shift], after[to])) pair(to + shift, to);
    else if (shift !== 0) break;
  }

  for (const markOf of marks) {
    const marked = new Map<unknown, number[]>();
    for (const from of [...unpaired].reverse()) {
      const mark = markOf(before[from]!);
      if (marked.has(mark)) marked.get(mark)!.push(from);
      else if (mark !== undefined) marked.set(mark, [from]);
    }
    after.forEach((item, to) => {
      const from = sources[to] === undefined ? marked.get(markOf(item))?.pop() : undefined;
      if (from !== undefined && mayPair(from, to)) pair(from, to);
    });
  }

  // The last item may have grown while others came or went.
  const last = before.length - 1;
  after.forEach((item, to) => {
    if (unpaired.has(last) && grewInto(before[last]!, item)) pair(last, to);
  });

  // What is left was changed where it stands: after the item that it followed before.
  let next = 0;
  for (let to = 0; to < after.length; to++) {
    if (mayPair(next, to)) pair(next, to);
    next = (sources[to] ?? next - 1) + 1;
  }
  return sources;
}
