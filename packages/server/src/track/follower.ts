import { childOf, joinPointer, quote, StreamError, type Json } from '@fieldstream/core';
import { Adoption, type AdoptContext } from './adopt';
import { commonEnds, ITEM, replaceRange, type Node, type Origin } from './node';

/** The members that a flush may look at, on average. A state with no more is looked at whole. */
const MEMBERS_A_FLUSH = 1000;
/** In a larger one, this many of the objects that came or changed last are, if they are small. */
const RECENT = 16;
const SMALL = 100;

/**
 * Finds what the caller has changed in objects of its own after placing them, as
 * `(state.list ??= []).push(item)` does. No proxy sees such a write, so it has to be looked for.
 */
export class Follower {
  private readonly context: AdoptContext;
  private readonly followed = new Set<Node>();
  private readonly recent = new Set<Node>();
  /** Taking in a change may lead back to the node that it is for. */
  private readonly busy = new Set<Node>();
  private flushesToSweep = 0;

  constructor(context: AdoptContext) {
    this.context = context;
  }

  get isIdle(): boolean {
    return this.followed.size === 0;
  }

  add(node: Node): void {
    if (!node.origin) return;
    this.followed.add(node);
    this.recent.add(node);
  }

  delete(node: Node): void {
    this.followed.delete(node);
    this.recent.delete(node);
  }

  /** Looks at as much as keeps the cost of many flushes linear. */
  beforeFlush(): void {
    if (--this.flushesToSweep <= 0) this.sweep();
    else for (const node of [...this.recent]) this.glance(node);
    for (const node of this.recent) {
      if (this.recent.size <= RECENT) break;
      this.recent.delete(node);
    }
  }

  /** Looks at everything. */
  sweep(): void {
    let members = 0;
    for (const node of this.followed) {
      this.refresh(node);
      members += 1 + node.origin!.size;
    }
    this.flushesToSweep = members / MEMBERS_A_FLUSH;
  }

  /** Looks at one value, and at all below it. */
  refreshDeeply(value: unknown): void {
    const node = this.context.tree.nodeOf(value);
    if (!node || this.isIdle) return;
    this.refresh(node);
    for (const slot of Object.values(node.data)) this.refreshDeeply(slot);
  }

  refresh(node: Node): void {
    const { origin } = node;
    if (!origin) return;
    if (node.items) {
      const [now, seen] = listsOf(origin);
      const [head, foot] = commonEnds(seen, now);
      if (head < Math.max(seen.length, now.length)) this.takeItems(node, origin, head, foot);
      origin.size = now.length;
    } else {
      const keys = Object.keys(origin.object);
      for (const key of keys) this.refreshKey(node, key);
      for (const key in origin.seen)
        if (!Object.hasOwn(origin.object, key)) this.refreshKey(node, key);
      origin.size = keys.length;
    }
  }

  /** Looks at one member, and at an array's end. */
  refreshKey(node: Node, key: string): void {
    const { origin } = node;
    if (!origin) return;
    if (node.items) this.refreshEnd(node, origin);
    if (origin.object[key] === origin.seen[key]) return;
    if (node.items) this.refresh(node);
    else this.takeMember(node, origin, key);
  }

  private glance(node: Node): void {
    if (node.origin!.size <= SMALL) this.refresh(node);
    else if (node.items) this.refreshEnd(node, node.origin!);
  }

  private refreshEnd(node: Node, origin: Origin): void {
    const [now, seen] = listsOf(origin);
    const last = seen.length - 1;
    if (last >= 0 && now[last] !== seen[last]) this.refresh(node);
    else if (now.length > seen.length) this.takeItems(node, origin, seen.length, 0);
  }

  private takeMember(node: Node, { object, seen }: Origin, key: string): void {
    this.take(node, key, (adoption) => {
      if (key === '__proto__') adoption.refuse('the key __proto__', key);
      const value = childOf(object, key);
      this.context.tree.set(node, key, value === undefined ? value : adoption.adopt(value, key));
      if (value === undefined) delete seen[key];
      else seen[key] = value;
    });
  }

  /** Takes in an array's items, but for `head` at its start and `foot` at its end. */
  private takeItems(node: Node, origin: Origin, head: number, foot: number): void {
    this.take(node, ITEM, (adoption) => {
      const [now, seen] = listsOf(origin);
      const [old, given] = [seen, now].map((list) => list.slice(head, list.length - foot));
      // An item that has only moved keeps what was changed in it through the state.
      const held = new Map(old!.map((item, index) => [item, node.items![head + index]]));
      const slots = Array.from(
        given!,
        (item, index): Json => held.get(item) ?? adoption.adopt(item, head + index),
      );
      this.context.tree.splice(node, head, old!.length, slots);
      replaceRange(seen, head, old!.length, given!);
    });
  }

  private take(node: Node, key: string, change: (adoption: Adoption) => void): void {
    if (this.busy.has(node)) return;
    if (node.origin!.parted?.has(key)) {
      const path = this.context.tree.pathOf(node);
      throw changedTwice(node.items ? path : joinPointer(path, key));
    }
    this.busy.add(node);
    try {
      change(new Adoption(this.context, node));
    } finally {
      this.busy.delete(node);
    }
    this.recent.delete(node);
    if (this.followed.has(node)) this.recent.add(node);
  }
}

export const listsOf = ({ object, seen }: Origin): [now: unknown[], seen: unknown[]] =>
  [object, seen] as never;

function changedTwice(path: string): StreamError {
  const message =
    `${quote(path)} was changed through the state, and then through the object that was put ` +
    'there, which does not have that change. Read it from the state, and change that.';
  return new StreamError('invalid', message, { path });
}
