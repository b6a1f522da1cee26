import { equalJson, isContainer, joinPointer, shallowCopy, type Json } from '@fieldstream/core';
import { commonEnds, Node } from './node';
import { faultOf, notJson } from './not-json';
import type { Tree } from './tree';

export interface AdoptContext {
  tree: Tree;
  trapsFor(node: Node): ProxyHandler<object>;
  /** Brings a node up to date with the object that it follows. */
  refresh(node: Node): void;
}

/**
 * For `state.list = mine = [...mine, item]`, where the node was copied from the shorter `mine`: the
 * items that stay are the ones that it holds, with what was changed in them through the state.
 */
function withHeldItems({ items, origin }: Node, given: unknown[]): unknown[] {
  const seen = origin?.seen;
  if (!items || !Array.isArray(seen) || origin?.parted || given.length <= seen.length) return given;
  // A spread of the state's own list holds them already.
  if (isContainer(items.at(-1)) && given[items.length - 1] === items.at(-1)) return given;
  const [head, foot] = commonEnds(seen, given);
  if (head + foot < seen.length) return given;
  const added = given.slice(head, given.length - foot) as Json[];
  return items.slice(0, head).concat(added, items.slice(head));
}

/** Checks the values of one write, and copies those that are new to the tree. */
export class Adoption {
  private readonly context: AdoptContext;
  /** Missing for the initial value, which is copied and not followed. */
  private readonly parent: Node | undefined;
  /** The way from `parent` to the value at hand. */
  private readonly keys: (string | number)[] = [];
  /** The outside objects along that way. */
  private readonly above: object[] = [];
  private ancestors: Set<Node> | undefined;

  constructor(context: AdoptContext, parent?: Node) {
    this.context = context;
    this.parent = parent;
  }

  /** What a slot should hold for `value`. Throws if it is not JSON. */
  adopt(value: unknown, key?: string | number): Json {
    if (typeof value === 'string') return value;
    const known = this.context.tree.nodeOf(value);
    if (key !== undefined) this.keys.push(key);
    const slot = known && this.isSame(known, value) ? this.reuse(known) : this.copy(value);
    if (key !== undefined) this.keys.pop();
    return slot;
  }

  /** An outside object that is placed again stays one object, unless the two have parted since. */
  private isSame(known: Node, value: unknown): boolean {
    if (known.proxy === value || known.origin?.isShared) return true;
    if (known.origin && !known.isEdited) return true;
    return equalJson(value as Json, this.context.tree.plainCopy(known.proxy));
  }

  private reuse(node: Node): Json {
    if (node === this.parent) this.refuse('a value that contains itself');
    if (this.isApart(node)) return node.proxy;
    this.context.refresh(node);
    for (const [key, slot] of Object.entries(node.data)) this.adopt(slot, key);
    return node.proxy;
  }

  /** Whether `node` is known not to hold the parent. Only an attached node knows its holders. */
  private isApart(node: Node): boolean {
    if (!this.ancestors) {
      this.ancestors = new Set(this.parent && [this.parent]);
      for (const { places } of this.ancestors) {
        for (const handle of places.keys()) this.ancestors.add(handle.node);
      }
    }
    return this.context.tree.isAttached(node) && !this.ancestors.has(node);
  }

  private copy(value: unknown): Json {
    const fault = faultOf(value);
    if (fault) this.refuse(fault);
    if (!isContainer(value)) return (value === 0 ? 0 : value) as Json; // JSON has no -0.
    if (this.above.includes(value)) this.refuse('a value that contains itself');

    const seen = shallowCopy(value);
    this.above.push(value);
    const data = Array.isArray(seen) ? this.copyItems(seen) : this.copyMembers(seen);
    this.above.pop();

    const { tree, trapsFor } = this.context;
    const node = new Node(data, trapsFor);
    tree.nodes.set(value, node).set(node.proxy as object, node);
    if (this.parent && !Object.isFrozen(value)) {
      const size = (node.items ?? Object.keys(data)).length;
      node.origin = { object: value, seen, size, isShared: false } as Node['origin'];
    }
    return node.proxy;
  }

  private copyItems(given: unknown[]): Json[] {
    const [key] = this.keys;
    const replaced = this.keys.length === 1 && this.context.tree.nodeOf(this.parent?.data[key!]);
    const items = replaced ? withHeldItems(replaced, given) : given;
    // In `list = [...list, item]`, what the old list holds has been checked.
    const [head, foot] = commonEnds((replaced && replaced.items) || [], items);
    const data = items.slice() as Json[];
    for (let index = head; index < items.length - foot; index++) {
      data[index] = this.adopt(items[index], index);
    }
    return data;
  }

  private copyMembers(object: Record<string, unknown>): Record<string, Json> {
    const data: Record<string, Json> = {};
    for (const [key, member] of Object.entries(object)) {
      if (key === '__proto__') this.refuse('the key __proto__', key);
      // As in JSON.stringify, an object's undefined member is no member.
      if (member !== undefined) data[key] = this.adopt(member, key);
    }
    return data;
  }

  refuse(what: string, ...more: string[]): never {
    const start = this.parent ? this.context.tree.pathOf(this.parent) : '';
    throw notJson([...this.keys, ...more].reduce<string>(joinPointer, start), what);
  }
}
