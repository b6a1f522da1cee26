import { childOf, isContainer, type Json } from '@fieldstream/core';
import { commonEnds, ITEM, replaceRange, type Changes, type Node, type Slot } from './node';

export interface TreeEvents {
  onChange(): void;
  onAttach(node: Node): void;
  onDetach(node: Node): void;
}

/**
 * The nodes of a state, and how they hold each other. A write only notes what it changed, up to the
 * root: working out patches is left to the flush.
 */
export class Tree {
  root!: Node;
  /** By proxy, and by the outside object that it was copied from. */
  readonly nodes: WeakMap<object, Node> = new WeakMap();
  private flushes = 0;
  private readonly events: TreeEvents;

  constructor(events: TreeEvents) {
    this.events = events;
  }

  plant(root: Node): void {
    this.root = root;
    this.linkChildren(root);
  }

  nodeOf(value: unknown): Node | undefined {
    return isContainer(value) ? this.nodes.get(value) : undefined;
  }

  isAttached(node: Node): boolean {
    return node.places.size > 0 || node === this.root;
  }

  pathOf(node: Node): string {
    return node.pathsFrom(this.root)[0] ?? '';
  }

  /** A plain copy of what a slot holds. Not read through proxies, which could take in changes. */
  plainCopy(slot: Json): Json {
    const node = this.nodeOf(slot);
    if (!node) return slot;
    if (node.items) return node.items.map((item) => this.plainCopy(item));
    const copy: Record<string, Json> = {};
    for (const key of Object.keys(node.data)) copy[key] = this.plainCopy(node.data[key]!);
    return copy;
  }

  changesOf(node: Node): Changes | undefined {
    return node.changes?.flush === this.flushes ? node.changes : undefined;
  }

  /** Forgets the changes so far. */
  settle(): void {
    this.flushes++;
  }

  /** Writes a member of an object, or with no `slot`, removes it. */
  set(node: Node, key: string, slot: Slot): void {
    const old = childOf(node.data, key);
    if (old === slot) return;
    this.note(node, key);
    if (slot === undefined) delete node.data[key];
    else node.data[key] = slot;
    if (!this.isAttached(node)) return;
    if (!this.handOver(node, key, this.nodeOf(old), this.nodeOf(slot))) {
      this.relink(node, key, [old], [slot]);
    }
    this.events.onChange();
  }

  /** Replaces `count` items of an array, and gives them. */
  splice(node: Node, start: number, count: number, slots: Json[]): Json[] {
    const items = node.items!;
    const old = items.slice(start, start + count);
    if (count === slots.length && old.every((item, index) => item === slots[index])) return old;
    this.noteTail(node, items, start);
    replaceRange(items, start, count, slots);
    if (this.isAttached(node)) {
      this.relink(node, ITEM, old, slots);
      this.events.onChange();
    }
    return old;
  }

  /**
   * For `list = [...list, item]`: the new array goes on where the old one was, as if that had been
   * spliced. So the items that they have in common need not each be told of their new parent.
   */
  private handOver(parent: Node, key: string, old?: Node, next?: Node): boolean {
    if (!old?.items || !next?.items || next.changes || this.isAttached(next)) return false;
    if (old.places.size > 1 || parent.keysOf(old).length > 1) return false;
    const [head, foot] = commonEnds(old.items, next.items);
    if (head + foot <= old.items.length / 2) return false;

    [old.handle, next.handle] = [next.handle, old.handle];
    [old.handle.node, next.handle.node] = [old, next];
    [old.places, next.places] = [next.places, old.places];
    const changes = this.changesOf(old);
    next.changes = changes && { ...changes, items: new Set(changes.items) };
    const { before } = this.touch(parent);
    if (before.get(key) === old.proxy) before.set(key, next.proxy);
    this.events.onDetach(old);
    this.events.onAttach(next);

    this.noteTail(next, old.items, head);
    const middle = (items: Json[]) => items.slice(head, items.length - foot);
    this.relink(next, ITEM, middle(old.items), middle(next.items));
    return true;
  }

  private touch(node: Node): Changes {
    const known = this.changesOf(node);
    if (known) return known;
    node.changes = { flush: this.flushes, before: new Map(), items: new Set() };
    for (const [{ node: parent }, keys] of node.places) {
      for (const key of keys) this.noteBelow(parent, key, node);
    }
    return node.changes;
  }

  private note(node: Node, key: string): void {
    const { before } = this.touch(node);
    if (!before.has(key)) before.set(key, childOf(node.data, key));
  }

  private noteBelow(parent: Node, key: string, child: Node): void {
    if (parent.items) this.touch(parent).items.add(child);
    else this.note(parent, key);
  }

  /** Keeps `items` from `start` on, before they change. */
  private noteTail(node: Node, items: Json[], start: number): void {
    const changes = this.touch(node);
    const { tail } = changes;
    if (!tail) {
      changes.tail = { start, items: items.slice(start) };
    } else if (start < tail.start) {
      // At least twice as many, or popping every item would copy the tail for each.
      const from = Math.max(0, Math.min(start, tail.start - tail.items.length));
      changes.tail = { start: from, items: items.slice(from, tail.start).concat(tail.items) };
    }
  }

  private relink(parent: Node, key: string, old: Slot[], slots: Slot[]): void {
    // In this order, what is in both stays attached.
    for (const slot of slots) this.link(parent, key, slot);
    for (const slot of old) this.unlink(parent, key, slot);
  }

  // Only attached parents are linked. Otherwise an item would hold on to every list it was ever in.
  private link(parent: Node, key: string, slot: Slot): void {
    const node = this.nodeOf(slot);
    if (!node) return;
    if (!this.isAttached(node)) {
      this.linkChildren(node);
      this.events.onAttach(node);
    }
    const keys = node.places.get(parent.handle);
    if (keys) keys.push(key);
    else node.places.set(parent.handle, [key]);
    if (this.changesOf(node)) this.noteBelow(parent, key, node);
  }

  private linkChildren(node: Node): void {
    for (const [key, slot] of Object.entries(node.data)) {
      this.link(node, node.items ? ITEM : key, slot);
    }
  }

  private unlink(parent: Node, key: string, slot: Slot): void {
    const node = this.nodeOf(slot);
    const keys = node?.places.get(parent.handle);
    if (!node || !keys) return;
    keys.splice(keys.lastIndexOf(key), 1);
    if (keys.length === 0) node.places.delete(parent.handle);
    if (this.isAttached(node)) return;
    this.events.onDetach(node);
    for (const [at, child] of Object.entries(node.data)) {
      this.unlink(node, node.items ? ITEM : at, child);
    }
  }
}
