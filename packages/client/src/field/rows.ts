import { childOf, isContainer, type Json } from '@fieldstream/core';
import { createMark } from '../store/mark';
import { itemMarks, trailTo } from '../store/marking';
import type { Snapshot } from '../store/snapshot';
import type { FieldNode } from './node';

let lastKey = 0;

/** The ids of a list's items, which follow them through inserts, removals and moves. */
function idsOf(node: FieldNode, { marks }: Snapshot, length: number): number[] {
  const ids: number[] = [];
  if (!length) return ids;
  const list = trailTo(marks, node.keys).at(-1)!;
  const items = itemMarks(list, length);
  for (let index = 0; index < length; index++) {
    items[index] ??= createMark(list.written);
    ids.push(items[index]!.id);
  }
  return ids;
}

/** A list as it was last seen, with the key of each item. */
export interface RowKeys {
  keys: readonly string[];
  ids: readonly number[];
  items: readonly Json[];
  /** The keys that the next items will get, which placeholders have until then. */
  spare: readonly string[];
  /** Undefined while idle. What is drawn then is not an answer: the first stream fills it in. */
  answer: object | undefined;
}

export const NO_ROWS: RowKeys = { keys: [], ids: [], items: [], spare: [], answer: undefined };

/** Gives `items`, the list at `node`, keys that stay with them. */
export function keysAfter(
  last: RowKeys,
  node: FieldNode,
  snapshot: Snapshot,
  items: readonly Json[],
): RowKeys {
  const answer = snapshot.state.status === 'idle' ? undefined : snapshot.marks.answer;
  const before = last.answer && last.answer !== answer ? NO_ROWS : last;
  const ids = idsOf(node, snapshot, items.length);
  const onlyGrew = before.ids.every((id, index) => id === ids[index]);
  if (onlyGrew && ids.length === before.ids.length) return { ...before, items, answer };

  const known = onlyGrew ? before.keys : follow(before, ids, items);
  let taken = 0;
  const keys = ids.map((_, index) => known[index] ?? before.spare[taken++] ?? `${++lastKey}`);
  return { keys, ids, items, answer, spare: before.spare.slice(taken) };
}

/** Makes sure of keys for `count` placeholders. */
export function withSpare(rows: RowKeys, count: number): RowKeys {
  if (rows.spare.length >= count) return rows;
  const spare = Array.from({ length: count }, (_, at) => rows.spare[at] ?? `${++lastKey}`);
  return { ...rows, spare };
}

/** The key that each item had, if it was there before. */
function follow(before: RowKeys, ids: number[], items: readonly Json[]): (string | undefined)[] {
  const gone = new Map(before.ids.map((id, index) => [id, index]));
  const origins = ids.map((id) => {
    const origin = gone.get(id);
    gone.delete(id);
    return origin;
  });
  if (gone.size && origins.includes(undefined)) {
    matchByValue(origins, items, new Set(gone.values()), before.items);
  }
  return origins.map((origin) => (origin === undefined ? undefined : before.keys[origin]));
}

/**
 * Some servers write a list again where ours say what moved. So an item that no patch accounts for
 * is taken for one that has gone: with its `id`, or equal to it, or in its place and much like it.
 */
function matchByValue(
  origins: (number | undefined)[],
  items: readonly Json[],
  gone: Set<number>,
  oldItems: readonly Json[],
): void {
  const byPrint = new Map<string, number[]>();
  for (const origin of [...gone].reverse()) {
    const print = printOf(oldItems[origin]!);
    const twins = byPrint.get(print) ?? [];
    twins.push(origin);
    byPrint.set(print, twins);
  }
  for (const [index, item] of items.entries()) {
    if (origins[index] !== undefined) continue;
    const origin = byPrint.get(printOf(item))?.pop();
    origins[index] = origin;
    if (origin !== undefined) gone.delete(origin);
  }
  for (const index of gone) {
    const free = index < items.length && origins[index] === undefined;
    if (free && resembles(oldItems[index], items[index])) origins[index] = index;
  }
}

function printOf(item: Json): string {
  const id = childOf(item, 'id');
  return id === undefined || id === null || id === ''
    ? JSON.stringify(item)
    : `#${JSON.stringify(id)}`;
}

/** Whether `after` is `before`, grown or with a lesser part changed. Text says more than a flag. */
function resembles(before: Json | undefined, after: Json | undefined): boolean {
  const { kept, all } = overlap(before, after);
  return kept * 2 >= all;
}

/** How much `before` holds, and how much of that `after` still has. */
function overlap(before: Json | undefined, after: Json | undefined): { kept: number; all: number } {
  if (typeof before === 'string') {
    const all = before ? 4 : 0;
    return { all, kept: typeof after === 'string' && after.startsWith(before) ? all : 0 };
  }
  if (!isContainer(before)) return { all: 1, kept: before === after ? 1 : 0 };
  const sum = { kept: 0, all: 0 };
  for (const [key, member] of Object.entries(before)) {
    const { kept, all } = overlap(member, childOf(after, key));
    // Another id is another item, however alike the rest.
    if (key === 'id' && kept < all) return { kept: 0, all: sum.all + all };
    sum.kept += kept;
    sum.all += all;
  }
  return sum;
}
