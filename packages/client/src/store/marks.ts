import type { WriteKind } from '@fieldstream/core';

/**
 * What the patches have said about one path, apart from its value. Times are ticks of a counter,
 * so finishing or reopening a container costs the same however much it holds: a value is final
 * when a `done` at or above it is newer than the last write that reached it.
 */
export interface Mark {
  /** When the value was last put here whole. */
  written: number;
  /** When it, or anything below it, last changed. */
  touched: number;
  done: number;
  issue: string | undefined;
  children: Map<string, Mark> | undefined;
  /** The children that have an issue, on themselves or below. */
  faults: Set<Mark> | undefined;
}

const createMark = (written = 0): Mark => ({
  written,
  touched: written,
  done: 0,
  issue: undefined,
  children: undefined,
  faults: undefined,
});

export class Marks {
  #tick = 0;
  /** Holds the root under the key '', so that the root is a child like any other. */
  readonly #top = createMark();
  /** The mark that the last `remove` took out. */
  #removed: Mark | undefined;

  /** The marks from the top down to `keys`, made where missing. */
  #chain(keys: readonly string[]): Mark[] {
    let mark = this.#top;
    const chain = [mark];
    for (let depth = 0; depth <= keys.length; depth++) {
      const key = keys[depth - 1] ?? '';
      const children = (mark.children ??= new Map<string, Mark>());
      if (!(mark = children.get(key)!)) children.set(key, (mark = createMark()));
      chain.push(mark);
    }
    return chain;
  }

  /** Records a write. Returns the depth of the highest value whose members it may have changed. */
  write(op: string, kind: WriteKind, keys: readonly string[], container: object): number {
    const now = ++this.#tick;
    const chain = this.#chain(keys);
    let reach = keys.length;
    let [done, written] = [0, 0];
    for (let depth = 0; depth <= keys.length; depth++) {
      const mark = chain[depth + 1]!;
      done = Math.max(done, mark.done);
      written = Math.max(written, mark.written);
      if (depth < reach && done > Math.max(written, mark.touched)) reach = depth;
      if (depth === keys.length && op !== 'append') break;
      mark.touched = now;
      mark.issue = undefined;
    }

    if (op !== 'append') {
      const old = chain.pop()!;
      const parent = chain.at(-1)!;
      const key = keys.at(-1) ?? '';
      const step = Array.isArray(container) && kind !== 'set' ? (kind === 'insert' ? 1 : -1) : 0;
      const shifts = step && +key < (container as unknown[]).length - Math.max(step, 0);
      if (!shifts || step < 0) {
        parent.children!.delete(key);
        parent.faults?.delete(old);
      }
      if (shifts) {
        const items = [...parent.children!];
        parent.children = new Map(items.map(([i, m]) => [+i < +key ? i : `${+i + step}`, m]));
        reach = Math.min(reach, keys.length - 1);
      }
      if (kind === 'remove') {
        this.#removed = old;
      } else {
        // A moved value stays as finished as it was.
        const mark = op === 'move' ? this.#removed! : createMark(now);
        parent.children!.set(key, mark);
        chain.push(mark);
      }
    }
    if (this.#top.faults) spreadFaults(chain);
    return reach;
  }

  finish(keys: readonly string[], issue: string | undefined): void {
    const chain = this.#chain(keys);
    const mark = chain.at(-1)!;
    mark.done = ++this.#tick;
    if (issue !== undefined) {
      mark.issue ??= String(issue);
      spreadFaults(chain);
    }
  }

  /** What is known at `keys`. A `done` above depth `from` is left out. */
  read(
    keys: readonly string[],
    from = 0,
  ): { mark: Mark | undefined; final: boolean; written: number } {
    let mark: Mark | undefined = this.#top;
    let [done, written] = [0, 0];
    for (let depth = 0; depth <= keys.length; depth++) {
      if (!(mark = mark.children?.get(keys[depth - 1] ?? ''))) break;
      if (depth >= from) done = Math.max(done, mark.done);
      written = Math.max(written, mark.written);
    }
    return { mark, written, final: done > Math.max(written, mark?.touched ?? 0) };
  }
}

function spreadFaults(chain: Mark[]): void {
  for (let i = chain.length - 1; i > 0; i--) {
    const mark = chain[i]!;
    const faults = (chain[i - 1]!.faults ??= new Set());
    if (mark.issue !== undefined || mark.faults?.size) faults.add(mark);
    else faults.delete(mark);
  }
}

/** The issue on a mark, or else the first one below it. */
export function issueOf(mark: Mark | undefined): string | undefined {
  while (mark && mark.issue === undefined) [mark] = mark.faults ?? [];
  return mark?.issue;
}
