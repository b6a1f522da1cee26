import { childOf, isContainer, type Json } from '@fieldstream/core';
import { createMark, itemMarks } from '../store/mark';
import type { Snapshot } from '../store/snapshot';
import type { FieldNode } from './node';

let lastKey = 0;

/** The ids of a list's items, which follow them through inserts, removals and moves. */
function idsOf(node: FieldNode, { marks }: Snapshot, length: number): number[] {
  const ids: number[] = [];
  if (!length) return ids;
  const list = marks.trail(node.keys).at(-1)!;
  const items = itemMarks(list, length);
  for (let index = 0; index < length; index++) {
    items[index] ??= createMark(list.written);
    ids.push(items[index]!.id);
  }
  return ids;
}

/** Gives a list's items keys that stay with them. A new item takes the first placeholder's key. */
export class RowKeys {
  #keys: string[] = [];
  #ids: number[] = [];
  #items: readonly Json[] = [];
  /** The keys that placeholders have been given. */
  #spare: string[] = [];
  #answer: object | undefined;

  /** The key of each of `items`, which is the list at `node`. */
  update(node: FieldNode, snapshot: Snapshot, items: readonly Json[]): readonly string[] {
    const { answer } = snapshot.marks;
    if (this.#answer && this.#answer !== answer) {
      this.#keys = [];
      this.#ids = [];
      this.#spare = [];
    }
    // What is drawn while idle is not an answer: the first stream fills it in.
    this.#answer = snapshot.state.status === 'idle' ? undefined : answer;

    const ids = idsOf(node, snapshot, items.length);
    const onlyGrew = this.#ids.every((id, index) => id === ids[index]);
    if (!onlyGrew || ids.length > this.#ids.length) {
      const known = onlyGrew ? this.#keys : this.#follow(ids, items);
      this.#keys = ids.map((_, index) => known[index] ?? this.#spare.shift() ?? `${++lastKey}`);
    }
    this.#ids = ids;
    this.#items = items;
    return this.#keys;
  }

  /** The keys that the next `count` items will get. */
  upcoming(count: number): readonly string[] {
    while (this.#spare.length < count) this.#spare.push(`${++lastKey}`);
    return this.#spare.slice(0, count);
  }

  /** The key that each item had, if it was there before. */
  #follow(ids: number[], items: readonly Json[]): (string | undefined)[] {
    const gone = new Map(this.#ids.map((id, index) => [id, index]));
    const origins = ids.map((id) => {
      const origin = gone.get(id);
      gone.delete(id);
      return origin;
    });
    if (gone.size && origins.includes(undefined)) {
      matchByValue(origins, items, new Set(gone.values()), this.#items);
    }
    return origins.map((origin) => (origin === undefined ? undefined : this.#keys[origin]));
  }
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
