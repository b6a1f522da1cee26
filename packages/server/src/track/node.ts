import { joinPointer, type Json } from '@fieldstream/core';

/** What a container holds: a primitive, or the proxy of another tracked container. */
export type Slot = Json | undefined;

/** How children know their parent. An array hands it on to the copy that replaces it. */
export interface Handle {
  node: Node;
}

/** What has happened to a node since the last flush. */
export interface Changes {
  /** The flush that they are for. Those of an earlier one are void. */
  flush: number;
  /** In an object, for each key that was written or has a change below it: what it held. */
  before: Map<string, Slot>;
  /** In an array that was written: the items that it held from `start` on. */
  tail?: { start: number; items: Json[] };
  /** In an array: the items that have changes of their own. */
  items: Set<Node>;
}

/** The caller's own object, which a node was copied from and follows. */
export interface Origin {
  object: Record<string, unknown>;
  /** Its members when it was last looked at. */
  seen: Record<string, unknown>;
  /** How many they were, which is what a look costs. */
  size: number;
  /** Whether a write to the node is made to it too. */
  isShared: boolean;
  /** The keys at which the node has gone its own way. An array does so as a whole. */
  parted?: Set<string>;
}

/** The key of every place in an array. Indexes are found when needed, so that items move for free. */
export const ITEM = '';

/** A tracked object or array. Its identity is its own, wherever and however often it is placed. */
export class Node {
  /** The proxy's target. */
  readonly data: Record<string, Slot>;
  /** The same, if it is an array. */
  readonly items: Json[] | undefined;
  readonly proxy: Json;
  handle: Handle = { node: this };
  /** The keys under which each parent holds it. Empty for the root, and while it is detached. */
  places: Map<Handle, string[]> = new Map();
  changes: Changes | undefined;
  origin: Origin | undefined;
  /** Whether it may differ from the object that it was copied from, here or further down. */
  isEdited = false;

  constructor(data: object, trapsFor: (node: Node) => ProxyHandler<object>) {
    this.data = data as Record<string, Slot>;
    this.items = Array.isArray(data) ? data : undefined;
    this.proxy = new Proxy(data, trapsFor(this)) as Json;
  }

  /** Where this holds `child`. Arrays are searched from their end, where streams write. */
  keysOf(child: Node): (string | number)[] {
    const keys = child.places.get(this.handle) ?? [];
    const { items } = this;
    if (!items) return keys;
    let index = items.length;
    return keys.map(() => (index = items.lastIndexOf(child.proxy, index - 1))).reverse();
  }

  /** Every pointer at which this can be found under `root`. */
  pathsFrom(root: Node): string[] {
    if (this === root) return [''];
    return [...this.places.keys()].flatMap(({ node: parent }) => {
      const keys = parent.keysOf(this);
      return parent.pathsFrom(root).flatMap((path) => keys.map((key) => joinPointer(path, key)));
    });
  }
}

/** How many items two lists have in common at their start, and of the rest, at their end. */
export function commonEnds(a: unknown[], b: unknown[]): [head: number, foot: number] {
  const most = Math.min(a.length, b.length);
  let [head, foot] = [0, 0];
  while (head < most && a[head] === b[head]) head++;
  while (head + foot < most && a[a.length - 1 - foot] === b[b.length - 1 - foot]) foot++;
  return [head, foot];
}

/** `splice`, for more items than a call can take as arguments. */
export function replaceRange<T>(list: T[], start: number, count: number, items: T[]): void {
  if (count === items.length) {
    items.forEach((item, index) => (list[start + index] = item));
  } else if (items.length < 1000) {
    list.splice(start, count, ...items);
  } else {
    const rest = list.splice(start).slice(count);
    for (const item of items.concat(rest)) list.push(item);
  }
}
