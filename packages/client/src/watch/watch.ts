import { childOf, isContainer, type Json } from '@fieldstream/core';
import { nodeOf, type FieldNode } from '../field/node';
import type { Field, FieldRef } from '../field/types';
import type { Engine } from '../store/engine';
import type { DeepPartial } from '../store/state';
import { Agenda, positionOf } from './agenda';

export interface WatchHandlers<T> {
  /** The value has begun. It fires again if the value starts over: a new stream, or a retry. */
  onStart?(): void;
  /** Each new piece of a string, or each new item's handle and index on an array. */
  onAppend?: OnAppend<NonNullable<T>>;
  /** The value so far, once for each commit that changed it. */
  onUpdate?(value: DeepPartial<Exclude<T, undefined>>): void;
  /** The value has closed and is of the right type. */
  onComplete?(value: Exclude<T, undefined>): void;
}

type OnAppend<T> = [T] extends [string]
  ? (piece: string) => void
  : [T] extends [readonly (infer Item)[]]
    ? (item: Field<Item>, index: number) => void
    : (added: string | Field, index?: number) => void;

/** Where a field's own events fall among its members'. */
const [ANNOUNCE, OPEN, CLOSE] = [-(2 ** 41), -(2 ** 40), 2 ** 40];

const agendas = /* @__PURE__ */ new WeakMap<Engine, Agenda>();
/** The unsubscribes of the watchers that were set up inside the callback now running. */
let nested: Set<() => void> | undefined;

/**
 * Calls `handlers` as the field streams, in document order across all watchers of a store, however
 * the patches were batched. It first catches up on what has arrived already.
 *
 * A watcher set up inside another's callback ends when that one ends or starts over. A callback
 * that throws fails the stream. Returns a function that unsubscribes.
 */
export function watch<T>(field: FieldRef<T>, handlers: WatchHandlers<T>): () => void {
  const node = nodeOf(field);
  const { engine } = node;
  if (!agendas.has(engine)) agendas.set(engine, new Agenda(engine));
  const agenda = agendas.get(engine)!;
  const on = handlers as WatchHandlers<unknown>;

  const children = new Set<() => void>();
  let seen: Seen = see(node, undefined, false);
  /** Goes up when steps that are still waiting become void. */
  let life = 0;

  function restart() {
    life++;
    for (const unwatch of children) unwatch();
    children.clear();
  }

  function plan() {
    const { value, status } = node.read();
    const now = see(node, value as Json | undefined, status === 'complete');
    let before = seen;
    seen = now;
    if (before.value !== undefined && startsOver(before, now)) {
      restart();
      before = see(node, undefined, false);
    }
    if (value === undefined) return;

    const [position, planned] = [positionOf(node), life];
    const step = (place: number[], callback: () => void) =>
      agenda.add([...position, ...place], () => {
        if (planned !== life) return;
        const outer = nested;
        nested = children;
        try {
          callback();
        } finally {
          nested = outer;
        }
      });

    if (before.value === undefined) step([OPEN], () => on.onStart?.());
    const had = typeof before.value === typeof value ? lengthOf(before.value) : 0;
    if (typeof value === 'string' && value.length > had) {
      step([CLOSE], () => on.onAppend?.(value.slice(had)));
    } else if (Array.isArray(value) && on.onAppend) {
      for (let index = value.length - 1; index >= had; index--) {
        step([index, ANNOUNCE], () => on.onAppend!(node.child(`${index}`).handle, index));
      }
    }
    const changed = value !== before.value;
    if (changed) step([CLOSE], () => on.onUpdate?.(value));
    if (now.complete && (changed || !before.complete)) step([CLOSE], () => on.onComplete?.(value));
  }

  const unsubscribe = node.subscribe(plan);
  const unwatch = () => {
    unsubscribe();
    restart();
  };
  nested?.add(unwatch);
  plan();
  agenda.run();
  return unwatch;
}

interface Seen {
  value: Json | undefined;
  complete: boolean;
  /** Differs between streams. */
  stream: object;
  /** Differs once the value, or one above it, has been replaced. */
  written: number;
}

function see(
  { engine: { marks }, keys }: FieldNode,
  value: Seen['value'],
  complete: boolean,
): Seen {
  return { value, complete, stream: marks.answer, written: marks.read(keys).written };
}

const lengthOf = (value: unknown) =>
  typeof value === 'string' || Array.isArray(value) ? value.length : 0;

function startsOver(before: Seen, now: Seen): boolean {
  if (before.stream !== now.stream || now.value === undefined) return true;
  // A number that changes is an update. Some servers also grow values by replacing them.
  const canGrow = typeof before.value === 'string' || isContainer(before.value);
  return canGrow && before.written !== now.written && !grewInto(before.value, now.value);
}

function grewInto(before: Json | undefined, after: Json | undefined): boolean {
  if (before === after) return true;
  if (typeof before === 'string') return typeof after === 'string' && after.startsWith(before);
  return (
    isContainer(before) &&
    isContainer(after) &&
    Object.keys(before).every((key) => grewInto(childOf(before, key), childOf(after, key)))
  );
}
