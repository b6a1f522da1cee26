import { childOf, StreamError, type Json } from '@fieldstream/core';
import type { FieldNode } from '../field/node';
import type { Engine } from '../store/engine';
import { childMark } from '../store/mark';

/** A place in the document: the rank of each key on the way down. */
export type Position = number[];

interface Step {
  at: Position;
  run(): void;
}

/**
 * Runs a store's watch callbacks in document order. Steps may be added while it runs, so a watcher
 * that is set up in a callback takes its proper turn within the same commit.
 */
export class Agenda {
  readonly #engine: Engine;
  /** Last step first: new steps mostly belong near the front, which is then the cheap end. */
  readonly #steps: Step[] = [];
  #running = false;

  constructor(engine: Engine) {
    this.#engine = engine;
    engine.afterPublish.add(() => this.run());
  }

  add(at: Position, run: () => void): void {
    let [low, high] = [0, this.#steps.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(this.#steps[middle]!.at, at) > 0) low = middle + 1;
      else high = middle;
    }
    this.#steps.splice(low, 0, { at, run });
  }

  run(): void {
    if (this.#running) return;
    this.#running = true;
    for (let step; (step = this.#steps.pop());) {
      try {
        step.run();
      } catch (cause) {
        this.#fail(cause);
      }
    }
    this.#running = false;
  }

  /** Commits run from timers, where a throw would reach nobody, or end a server's process. */
  #fail(cause: unknown): void {
    const error = new StreamError('server', 'A watch callback threw. See error.cause.', { cause });
    this.#engine.settle({ status: 'error', error });
    if (!this.#engine.api.getState().error) {
      this.#engine.publish({ status: 'error', error, result: undefined });
    }
  }
}

function compare(a: Position, b: Position): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i]! - (b[i] ?? 0);
  return 0;
}

export function positionOf({ engine, keys }: FieldNode): Position {
  let value = engine.api.getState().value as Json | undefined;
  let { mark } = engine.marks.read([]);
  return keys.map((key) => {
    const parent = value;
    value = childOf(parent, key);
    mark = mark && childMark(mark, key);
    if (Array.isArray(parent)) return +key || 0;
    // Objects list integer keys first, so arrival is the better guide. Keys that came with their
    // parent have no time of their own, and are older than those that do.
    return mark?.placed || Object.keys(parent ?? {}).indexOf(key) - 2 ** 31;
  });
}
