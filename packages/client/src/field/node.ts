import { joinPointer } from '@fieldstream/core';
import type { Engine } from '../store/engine';
import type { Snapshot } from '../store/snapshot';
import type { Derive } from './state';
import { NODE, type Field, type FieldRef, type FieldState } from './types';

/** What the nodes of one tree have in common. */
interface Tree {
  engine: Engine;
  derive: Derive;
}

type Listener = () => void;

/** For the few snapshots that are read after their time, such as the one that a server renders. */
const pastStates = /* @__PURE__ */ new WeakMap<Snapshot, Map<FieldNode, FieldState>>();

/**
 * One path that somebody holds a handle to. The nodes form a tree, which is the index of
 * listeners: a commit walks only the branches that its patches reached.
 *
 * A page has a node for every field that it draws, so a node holds little, and no old snapshot.
 * It is also its handle's proxy target, where a public property would show as a key.
 */
export class FieldNode {
  readonly #tree: Tree;
  readonly #parent: FieldNode | undefined;
  readonly #key: string | undefined;
  #handle: Field | undefined;
  #children: Map<string, FieldNode> | undefined;

  #subscribe: ((listener: Listener) => () => void) | undefined;
  /** Most fields have one listener, which is not worth a Set. */
  #listener: Listener | undefined;
  #moreListeners: Set<Listener> | undefined;

  #state: FieldState | undefined;
  #version = -1;
  #notified: FieldState | undefined;
  /** The children that a patch reached, or `all` if it may have changed any of them. */
  #dirty: Set<FieldNode> | 'all' | undefined;

  constructor(tree: Tree, parent?: FieldNode, key?: string) {
    this.#tree = tree;
    this.#parent = parent;
    this.#key = key;
  }

  get engine(): Engine {
    return this.#tree.engine;
  }

  get keys(): string[] {
    if (!this.#parent) return [];
    const { keys } = this.#parent;
    keys.push(this.#key!);
    return keys;
  }

  get handle(): Field {
    this.#handle ??= new Proxy(this, traps) as unknown as Field;
    return this.#handle;
  }

  /** Whether its tree is the one whose states come from `derive`. */
  isOf(derive: Derive): boolean {
    return this.#tree.derive === derive;
  }

  child(key: string): FieldNode {
    this.#children ??= new Map();
    let child = this.#children.get(key);
    if (!child) {
      child = new FieldNode(this.#tree, this, key);
      this.#children.set(key, child);
    }
    return child;
  }

  /** The state now: the same object for as long as nothing about it changes. */
  read(): FieldState {
    const { engine, derive } = this.#tree;
    if (this.#version !== engine.version) {
      this.#version = engine.version;
      const old = this.#state;
      const next = derive(engine.view, this.keys);
      const same = old?.status === next.status && Object.is(old.value, next.value);
      if (!same || old.issue !== next.issue) this.#state = next;
    }
    return this.#state!;
  }

  /** The state in a snapshot that has been put aside. */
  readAt(snapshot: Snapshot): FieldState {
    const { engine, derive } = this.#tree;
    const states = pastStates.get(snapshot) ?? new Map<FieldNode, FieldState>();
    pastStates.set(snapshot, states);
    if (!states.has(this)) {
      states.set(this, snapshot === engine.view ? this.read() : derive(snapshot, this.keys));
    }
    return states.get(this)!;
  }

  /** The state that a server renders. */
  readInitial(): FieldState {
    return this.readAt(this.engine.initial);
  }

  /** The same function each time, as React wants it. It returns one that unsubscribes. */
  get subscribe(): (listener: Listener) => () => void {
    this.#subscribe ??= this.#listenUntilCalled.bind(this);
    return this.#subscribe;
  }

  #listenUntilCalled(listener: Listener): () => void {
    this.listen(listener);
    return this.unlisten.bind(this, listener);
  }

  /** With `unlisten`, it is `subscribe` without the two functions that that keeps in memory. */
  listen(listener: Listener): void {
    if (this.#listener) {
      this.#moreListeners ??= new Set();
      this.#moreListeners.add(listener);
    } else {
      this.#listener = listener;
    }
  }

  unlisten(listener: Listener): void {
    if (this.#listener === listener) this.#listener = undefined;
    else this.#moreListeners?.delete(listener);
  }

  /** Notes a change at `keys`, which may have altered everything below depth `reach`. */
  invalidate(keys: readonly string[], reach: number = keys.length, depth = 0): void {
    if (depth === reach) this.#dirty = 'all';
    const child = depth < keys.length && this.#children?.get(keys[depth]!);
    if (!child) return;
    this.#dirty ??= new Set();
    if (this.#dirty !== 'all') this.#dirty.add(child);
    child.invalidate(keys, reach, depth + 1);
  }

  /**
   * Calls the listeners of every invalidated field whose state has changed.
   * With `everyone`, it calls all listeners. `inherited` says that all above was invalidated.
   */
  notify(everyone = false, inherited = false): void {
    const state = this.read();
    const changed = state !== this.#notified;
    const dirty = this.#dirty;
    this.#notified = state;
    this.#dirty = undefined;
    if (changed || everyone) {
      this.#listener?.();
      this.#moreListeners?.forEach((listener) => listener());
    }
    // Nothing has changed below a value that was complete and still is.
    if (!changed && !everyone && state.status === 'complete') return;
    const all = everyone || inherited || dirty === 'all';
    const children = all ? this.#children : dirty;
    children?.forEach((child: FieldNode) => child.notify(everyone, all));
  }
}

/** Every string key is a member, so that fields called `length` or `then` work. */
const traps: ProxyHandler<FieldNode> = {
  get(node, key) {
    if (typeof key === 'string') return node.child(key).handle;
    if (key === NODE) return node;
    if (key === Symbol.toPrimitive) return () => `Field(${fieldPath(node.handle)})`;
  },
  has: (_, key) => key === NODE,
  set: () => false,
};

export function nodeOf(field: FieldRef): FieldNode {
  const node = field?.[NODE];
  if (!node) throw new TypeError('Expected a field handle, such as stream.fields.title.');
  return node as FieldNode;
}

/** The field's state now. It is the same object until the state changes. */
export function readField<T>(field: FieldRef<T>): FieldState<T> {
  return nodeOf(field).read() as FieldState<T>;
}

/** The field's JSON Pointer. */
export function fieldPath(field: FieldRef): string {
  return nodeOf(field).keys.reduce<string>(joinPointer, '');
}

/** `field[key]` for a key that is only known at run time. */
export function childField<Item>(
  field: FieldRef<readonly Item[] | null | undefined>,
  key: number,
): Field<Item>;
export function childField<Member>(
  field: FieldRef<Readonly<Record<string, Member>> | null | undefined>,
  key: string,
): Field<Member>;
export function childField(field: FieldRef, key: string | number): Field;
export function childField(field: FieldRef, key: string | number): Field {
  return nodeOf(field).child(String(key)).handle;
}
