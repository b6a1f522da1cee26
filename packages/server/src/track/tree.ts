import { childOf, equalJson, isContainer, joinPointer, type Json } from '@fieldstream/core';
import { pathsOf, type Node, type Slot } from './node';
import { faultOf, notJson } from './not-json';

const isIndex = (key: string) => /^(0|[1-9]\d*)$/.test(key);

/** These move items before they write their arguments, so a bad one must be found beforehand. */
const INSERTERS = new Set<unknown>(['push', 'unshift', 'splice']);

/**
 * A copy of a JSON value behind proxies. A write only notes which slots changed, up to the root:
 * working out patches is left to the flush, so that all array methods come down to plain writes.
 */
export class Tree {
  readonly root: Node;
  /** By proxy, and by the outside object that it was copied from. */
  private readonly nodes = new WeakMap<object, Node>();
  private readonly written = new Set<Node>();
  private readonly onChange: () => void;

  constructor(initial: object, onChange: () => void) {
    this.onChange = onChange;
    this.root = this.nodeOf(this.adopt(initial, () => '', new Set()))!;
    this.linkChildren(this.root);
  }

  readonly nodeOf = (value: unknown): Node | undefined =>
    isContainer(value) ? this.nodes.get(value) : undefined;

  /** Forgets the changes so far. */
  settle(): void {
    for (const node of this.written) node.before.clear();
    this.written.clear();
  }

  /** Checks a value and gives what a slot should hold for it. `above` holds its ancestors. */
  private adopt(value: unknown, path: () => string, above: Set<unknown>): Json {
    const fault = above.has(value) ? 'a value that contains itself' : faultOf(value);
    if (fault) throw notJson(path(), fault);
    if (!isContainer(value)) return (value === 0 ? 0 : value) as Json; // JSON has no -0.

    const known = this.nodeOf(value);
    // An outside object that is placed again stays one object, unless the two have parted since.
    const same = known && (known.proxy === value || equalJson(value, known.data as Json));
    const source = same ? known.proxy : value;
    if (above.has(source)) throw notJson(path(), 'a value that contains itself');
    const members = (same ? known.data : value) as Record<string, unknown>;
    const isArray = Array.isArray(members);
    const data = (isArray ? [] : {}) as Node['data'];
    above.add(source);
    for (const key of isArray ? Array.from(members.keys(), String) : Object.keys(members)) {
      const memberPath = () => joinPointer(path(), key);
      if (key === '__proto__') throw notJson(memberPath(), 'the key __proto__');
      const member = members[key];
      if (isArray || member !== undefined) data[key] = this.adopt(member, memberPath, above);
    }
    above.delete(source);
    if (same) return known.proxy as Json;

    const node = this.createNode(data);
    this.nodes.set(value, node);
    return node.proxy as Json;
  }

  private adoptInto(node: Node, key: string, value: unknown): Json {
    if (typeof value === 'string') return value;
    // An item that only moves within its container has been checked.
    const known = this.nodeOf(value);
    if (known && known.proxy === value && known.places.has(node)) return value as Json;
    return this.adopt(value, () => this.pathOf(node, key), new Set([node.proxy]));
  }

  private pathOf(node: Node, key: string): string {
    return joinPointer(pathsOf(node, this.root)[0] ?? '', key);
  }

  private createNode(data: Node['data']): Node {
    const handler: ProxyHandler<Node['data']> = {
      set: (_, key, value) => this.assign(node, key, value),
      // An array keeps its length, and JSON has no holes.
      deleteProperty: (_, key) =>
        childOf(data, key as string) === undefined ||
        this.assign(node, key, Array.isArray(data) ? null : undefined),
      defineProperty: (_, key, { value, get }) => this.assign(node, key, get ?? value),
      preventExtensions: () => false,
      setPrototypeOf: () => false,
    };
    if (Array.isArray(data)) {
      handler.get = (_, key) =>
        INSERTERS.has(key) ? this.inserter(node, key as 'push') : Reflect.get(data, key);
    }
    const proxy = new Proxy(data, handler);
    const node: Node = { data, proxy, places: new Map(), before: new Map() };
    this.nodes.set(proxy, node);
    return node;
  }

  private inserter(node: Node, name: 'push' | 'unshift' | 'splice') {
    return (...args: unknown[]): unknown => {
      const items = node.data as unknown as Json[];
      const skip = name === 'splice' ? 2 : 0;
      let first = name === 'push' ? items.length : 0;
      if (skip) first = items.slice(0, Number(args[0])).length;
      const checked = args.map((arg, index) =>
        index < skip ? arg : this.adoptInto(node, String(first + index - skip), arg),
      );
      return Reflect.apply(Array.prototype[name], node.proxy, checked);
    };
  }

  private assign(node: Node, key: string | symbol, value: unknown): true {
    const { data } = node;
    const isArray = Array.isArray(data);
    if (isArray && key === 'length') {
      this.resize(node, data, value as number);
    } else if (typeof key === 'symbol' || key === '__proto__' || (isArray && !isIndex(key))) {
      throw notJson(this.pathOf(node, String(key)), 'a key of this kind');
    } else {
      // As in JSON.stringify, an object's undefined member is no member.
      const slot = value === undefined && !isArray ? value : this.adoptInto(node, key, value);
      if (isArray && +key > data.length) this.resize(node, data, +key);
      this.write(node, key, slot);
    }
    return true;
  }

  private resize(node: Node, items: unknown[], length: number): void {
    if (length >>> 0 !== length) throw new RangeError('Invalid array length');
    for (let index = items.length; index < length; index++) this.write(node, String(index), null);
    for (let index = length; index < items.length; index++) this.write(node, String(index));
    items.length = length;
  }

  private write(node: Node, key: string, slot?: Slot): void {
    const old = childOf(node.data, key);
    if (old === slot) return;
    this.mark(node, key);
    if (slot === undefined) delete node.data[key];
    else node.data[key] = slot;
    if (this.isAttached(node)) {
      // In this order, what is in both values stays attached.
      this.link(node, key, slot);
      this.unlink(node, key, old);
      this.onChange();
    }
  }

  private mark(node: Node, key: string): void {
    if (node.before.has(key)) return;
    node.before.set(key, childOf(node.data, key));
    if (this.written.has(node)) return;
    this.written.add(node);
    for (const [parent, keys] of node.places) for (const at of keys) this.mark(parent, at);
  }

  private isAttached(node: Node): boolean {
    return node === this.root || node.places.size > 0;
  }

  // Only attached parents are linked. Otherwise `list = [...list, item]` would leave each item
  // holding on to every list that it was ever in.
  private link(parent: Node, key: string, slot: Slot): void {
    const node = this.nodeOf(slot);
    if (!node) return;
    if (!this.isAttached(node)) this.linkChildren(node);
    node.places.set(parent, (node.places.get(parent) ?? new Set<string>()).add(key));
    if (node.before.size) this.mark(parent, key);
  }

  private linkChildren(node: Node): void {
    for (const [key, slot] of Object.entries(node.data)) this.link(node, key, slot);
  }

  private unlink(parent: Node, key: string, slot: Slot): void {
    const node = this.nodeOf(slot);
    const keys = node?.places.get(parent);
    if (!node || !keys?.delete(key)) return;
    if (!keys.size) node.places.delete(parent);
    if (this.isAttached(node)) return;
    for (const [at, child] of Object.entries(node.data)) this.unlink(node, at, child);
  }
}
