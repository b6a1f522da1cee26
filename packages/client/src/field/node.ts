import { joinPointer } from '@fieldstream/core';
import type { Engine } from '../store/engine';
import type { StreamState } from '../store/state';
import { deriveState } from './state';
import { NODE, type Field, type FieldRef, type FieldState } from './types';

/**
 * One path that somebody holds a handle to. The nodes form a tree, which is the index of
 * listeners: a commit walks only the branches that its patches reached.
 */
export class FieldNode {
  readonly engine: Engine;
  readonly keys: readonly string[];
  readonly handle: Field;

  #children: Map<string, FieldNode> | undefined;
  #listeners: Set<() => void> | undefined;
  /** The children that a patch reached, or `all` if it may have changed any of them. */
  #dirty: Set<FieldNode> | undefined;
  #all = false;
  #state: FieldState | undefined;
  #readAt: StreamState | undefined;
  #notified: FieldState | undefined;
  #initial: FieldState | undefined;

  constructor(engine: Engine, keys: readonly string[] = []) {
    this.engine = engine;
    this.keys = keys;
    this.handle = new Proxy({ [NODE]: this }, traps) as unknown as Field;
  }

  child(key: string): FieldNode {
    const children = (this.#children ??= new Map<string, FieldNode>());
    let child = children.get(key);
    if (!child) children.set(key, (child = new FieldNode(this.engine, [...this.keys, key])));
    return child;
  }

  /** The state now: the same object for as long as nothing about it changes. */
  read(): FieldState {
    const snapshot = this.engine.api.getState();
    if (snapshot !== this.#readAt) {
      this.#readAt = snapshot;
      const [old, next] = [this.#state, deriveState(snapshot, this.keys, this.engine.marks)];
      if (old?.status !== next.status || old.value !== next.value || old.issue !== next.issue) {
        this.#state = next;
      }
    }
    return this.#state!;
  }

  /** The state before any stream, which is what a server renders. */
  readInitial(): FieldState {
    const { api } = this.engine;
    return (this.#initial ??=
      api.getState() === api.getInitialState()
        ? this.read()
        : deriveState(api.getInitialState(), this.keys));
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    (this.#listeners ??= new Set()).add(listener);
    return () => void this.#listeners!.delete(listener);
  };

  /** Notes a change at `keys`, which may have altered everything below depth `reach`. */
  invalidate(keys: readonly string[], reach: number = keys.length): void {
    const depth = this.keys.length;
    if (depth === reach) this.#all = true;
    const child = depth < keys.length && this.#children?.get(keys[depth]!);
    if (child) {
      (this.#dirty ??= new Set()).add(child);
      child.invalidate(keys, reach);
    }
  }

  /** Calls the listeners of every invalidated field whose state has changed. */
  notify(all = false): void {
    const [state, dirty] = [this.read(), this.#dirty];
    const same = state === this.#notified;
    // Nothing has changed below a value that was complete and still is.
    all = (all || this.#all) && !(same && state.status === 'complete');
    this.#notified = state;
    this.#dirty = undefined;
    this.#all = false;
    if (!same) this.#listeners?.forEach((listener) => listener());
    (all ? this.#children : dirty)?.forEach((child: FieldNode) => child.notify(all));
  }
}

/** Every string key is a member, so that fields called `length` or `then` work. */
const traps: ProxyHandler<{ [NODE]: FieldNode }> = {
  get(target, key) {
    const node = target[NODE];
    if (typeof key === 'string') return node.child(key).handle;
    if (key === NODE) return node;
    if (key === Symbol.toPrimitive) return () => `Field(${fieldPath(node.handle)})`;
  },
  set: () => false,
};

export function nodeOf(field: FieldRef): FieldNode {
  const node = field?.[NODE];
  if (!node) throw new TypeError('Expected a field handle, such as stream.fields.title.');
  return node;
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
