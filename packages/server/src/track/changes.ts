import {
  childOf,
  cloneJson,
  isContainer,
  joinPointer,
  type Json,
  type Patch,
} from '@fieldstream/core';
import type { Node, NodeOf, Slot } from './node';

/** The patches for all that was written under `root`. Only marked slots are visited. */
export function changesOf(root: Node, nodeOf: NodeOf, standard: boolean): Patch[] {
  const patches: Patch[] = [];

  function diffSlot(path: string, before: Slot, after: Slot): void {
    const [was, is] = [nodeOf(before), nodeOf(after)];
    if (before === after) {
      if (is) diffNode(path, is);
    } else if (after === undefined) {
      patches.push({ op: 'remove', path });
    } else if (before === undefined) {
      patches.push({ op: 'add', path, value: cloneJson(after) });
    } else if (!standard && grows(before, after)) {
      const value = (after as string).slice((before as string).length);
      patches.push({ op: 'append', path, value });
    } else if (was && is && Array.isArray(was.data) && Array.isArray(is.data)) {
      // Often the same items, from `filter` or a spread.
      const [old, now] = [itemsBefore(was), is.data as Json[]];
      if (sharesItems(old, now)) diffItems(path, old, now);
      else patches.push({ op: 'replace', path, value: cloneJson(after) });
    } else {
      patches.push({ op: 'replace', path, value: cloneJson(after) });
    }
  }

  function diffNode(path: string, node: Node): void {
    const { data } = node;
    const changes = [...node.before];
    if (Array.isArray(data)) {
      const stays = ([key, before]: [string, Slot]) =>
        before === undefined || before === data[key] || grows(before, data[key]);
      if (!changes.every(stays)) return diffItems(path, itemsBefore(node), data);
      changes.sort(([a], [b]) => +a - +b);
    }
    for (const [key, before] of changes)
      diffSlot(joinPointer(path, key), before, childOf(data, key));
  }

  /** Turns `items` into `target` by identity, so that a moved item is not sent again. */
  function diffItems(path: string, items: Json[], target: Json[]): void {
    // How many more of each value are left in `items` than are still wanted.
    const surplus = new Map<Slot, number>();
    const count = (item: Slot, by: number) => surplus.set(item, (surplus.get(item) ?? 0) + by);
    for (const item of items) count(item, 1);
    for (const item of target) count(item, -1);

    function move(from: number, to: number): void {
      items.splice(to, 0, ...items.splice(from, 1));
      patches.push({ op: 'move', from: joinPointer(path, from), path: joinPointer(path, to) });
    }

    for (let at = 0; at < Math.max(items.length, target.length);) {
      const [has, wants] = [items[at], target[at]];
      const isSpare = has !== undefined && surplus.get(has)! > 0;
      const isNew = wants !== undefined && surplus.get(wants)! < 0;
      if (has === wants) {
        diffSlot(joinPointer(path, at++), has, wants);
      } else if (isNew) {
        diffSlot(joinPointer(path, at), isSpare ? has : undefined, wants);
        items.splice(at++, isSpare ? 1 : 0, wants);
        count(wants, 1);
        if (isSpare) count(has, -1);
      } else if (isSpare) {
        diffSlot(joinPointer(path, at), has, undefined);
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

  diffNode('', root);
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

/** An array's items as they were at the last flush. */
function itemsBefore({ data, before }: Node): Json[] {
  const items = (data as unknown as Slot[]).slice();
  for (const [key, slot] of before) items[+key] = slot;
  return items.filter((item) => item !== undefined);
}

function sharesItems(old: Json[], now: Json[]): boolean {
  const kept = new Set(old);
  const shared = now.filter((item) => kept.has(item));
  return shared.some(isContainer) || shared.length > old.length / 2;
}
