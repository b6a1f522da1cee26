import { childMark, cloneMark, createMark, dropIssues, type Mark } from './mark';

/** What is known of one path. */
export interface Reading {
  mark: Mark | undefined;
  final: boolean;
  /** When its value was written. 0 if it is from before the stream. */
  written: number;
}

/**
 * Which values are final, and which have an issue. A value is final when a `done` at or above it
 * is newer than the last change that reached it, so finishing or reopening a container costs the
 * same however much it holds. What each patch does to the marks is in ./marking.ts.
 */
export class Marks {
  /** The same object for as long as the marks are those of one answer. */
  answer: object = {};
  root: Mark = createMark(0);
  #time = 0;
  /** A `done` from before this time counts for nothing. */
  #reopened = 0;

  /** A time later than any before. */
  tick(): number {
    return ++this.#time;
  }

  clone(): Marks {
    const copy = new Marks();
    copy.answer = this.answer;
    copy.root = cloneMark(this.root);
    copy.#time = this.#time;
    copy.#reopened = this.#reopened;
    return copy;
  }

  /** What is known at `keys`. A `done` above depth `from` is left out. */
  read(keys: readonly string[], from = 0): Reading {
    let mark: Mark | undefined = this.root;
    let done = 0;
    let written = 0;
    for (let depth = 0; mark; depth++) {
      if (depth >= from) done = doneAt(mark, done);
      written = mark.written;
      if (depth === keys.length) break;
      mark = childMark(mark, keys[depth]!);
    }
    return { mark, written, final: done > Math.max(this.#reopened, mark?.touched ?? 0) };
  }

  /** Makes the whole value final. */
  finishAll(): void {
    this.root.done = this.tick();
  }

  /** Forgets every `done` and every issue. */
  reopen(): void {
    this.#reopened = this.#time;
    dropIssues(this.root);
  }
}

/** The newest `done` that covers `mark`. One from `above` does not cover what came after it. */
export const doneAt = (mark: Mark, above: number): number =>
  Math.max(mark.done, above > mark.placed ? above : 0);
