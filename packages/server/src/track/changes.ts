import { childOf, isContainer, joinPointer, type Json, type Patch } from '@fieldstream/core';
import { commonEnds, type Node, type Slot } from './node';
import type { Tree } from './tree';

/** With more changed items than this, one pass over their array beats a search for each. */
const FEW = 8;

/** The patches for all that was written since the last flush. Only what has changed is visited. */
export function patchesOf(tree: Tree, standard: boolean): Patch[] {
  const patches: Patch[] = [];

  function diffSlot(parent: string, key: string | number, before: Slot, after: Slot): void {
    const is = tree.nodeOf(after);
    if (before === after) {
      if (is && tree.changesOf(is)) diffNode(joinPointer(parent, key), is);
      return;
    }
    const path = joinPointer(parent, key);
    const was = tree.nodeOf(before);
    const old = was?.items && is?.items && itemsBefore(was);
    if (after === undefined) {
      patches.push({ op: 'remove', path });
    } else if (before === undefined) {
      patches.push({ op: 'add', path, value: tree.plainCopy(after) });
    } else if (!standard && grows(before, after)) {
      const value = (after as string).slice((before as string).length);
      patches.push({ op: 'append', path, value });
    } else if (old && sharesItems(old, is.items!)) {
      // Often the same items, from `filter` or a sorted copy.
      diffList(path, 0, old, is);
    } else {
      patches.push({ op: 'replace', path, value: tree.plainCopy(after) });
    }
  }

  function diffNode(path: string, node: Node): void {
    const changes = tree.changesOf(node);
    if (!changes) return;
    const { items } = node;
    if (!items) {
      changes.before.forEach((before, key) => diffSlot(path, key, before, childOf(node.data, key)));
      return;
    }
    const start = changes.tail?.start ?? items.length;
    const indexes =
      changes.items.size > FEW
        ? items.keys()
        : ([...changes.items].flatMap((item) => node.keysOf(item)) as number[]).sort(
            (a, b) => a - b,
          );
    for (const index of indexes)
      if (index < start) diffSlot(path, index, items[index], items[index]);
    if (changes.tail) diffList(path, start, changes.tail.items, node);
  }

  /** Diffs the items of an array from `offset` on. */
  function diffList(path: string, offset: number, old: Json[], node: Node): void {
    const now = node.items!.slice(offset);
    if (old.every((item, index) => item === now[index] || grows(item, now[index]))) {
      now.forEach((item, index) => diffSlot(path, offset + index, old[index], item));
      return;
    }
    const [head, foot] = commonEnds(old, now);
    const hasChangedItems = Boolean(tree.changesOf(node)?.items.size);
    const unmoved = (index: number) => {
      if (hasChangedItems) diffSlot(path, offset + index, now[index], now[index]);
    };
    for (let index = 0; index < head; index++) unmoved(index);
    const middle = (items: Json[]) => items.slice(head, items.length - foot);
    diffItems(path, offset + head, middle(old), middle(now));
    for (let index = now.length - foot; index < now.length; index++) unmoved(index);
  }

  /** Turns `items` into `target` by identity, so that a moved item is not sent again. */
  function diffItems(path: string, offset: number, items: Json[], target: Json[]): void {
    // How many more of each value are left in `items` than are still wanted.
    const surplus = new Map<Slot, number>();
    const count = (item: Slot, by: number) => surplus.set(item, (surplus.get(item) ?? 0) + by);
    for (const item of items) count(item, 1);
    for (const item of target) count(item, -1);

    function move(from: number, to: number): void {
      items.splice(to, 0, ...items.splice(from, 1));
      const pointer = (index: number) => joinPointer(path, offset + index);
      patches.push({ op: 'move', from: pointer(from), path: pointer(to) });
    }

    for (let at = 0; at < Math.max(items.length, target.length);) {
      const [has, wants] = [items[at], target[at]];
      const isSpare = has !== undefined && surplus.get(has)! > 0;
      const isNew = wants !== undefined && surplus.get(wants)! < 0;
      if (has === wants) {
        diffSlot(path, offset + at++, has, wants);
      } else if (isNew) {
        diffSlot(path, offset + at, isSpare ? has : undefined, wants);
        items.splice(at++, isSpare ? 1 : 0, wants);
        count(wants, 1);
        if (isSpare) count(has, -1);
      } else if (isSpare) {
        diffSlot(path, offset + at, has, undefined);
        items.splice(at, 1);
        count(has, -1);
      } else if (items[at + 1] === wants) {
        // One item going back is one move, not a move for each that it passes.
        move(at, Math.min(target.indexOf(has!, at), items.length - 1));
      } else {
        move(items.indexOf(wants!, at), at);
      }
    }
  }

  /** An array's items as they were at the last flush. */
  function itemsBefore(node: Node): Json[] {
    const tail = tree.changesOf(node)?.tail;
    return tail ? node.items!.slice(0, tail.start).concat(tail.items) : node.items!;
  }

  diffNode('', tree.root);
  return patches;
}

function grows(before: Slot, after: Slot): boolean {
  // Comparing a slice is a memcmp, and many times as fast as startsWith on a long string.
  return (
    typeof before === 'string' &&
    typeof after === 'string' &&
    after.slice(0, before.length) === before
  );
}

function sharesItems(old: Json[], now: Json[]): boolean {
  const kept = new Set(old);
  const shared = now.filter((item) => kept.has(item));
  return shared.some(isContainer) || shared.length > old.length / 2;
}
