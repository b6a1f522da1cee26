import { isContainer, type Write } from '@fieldstream/core';
import {
  childMark,
  cloneMark,
  createMark,
  dropIssues,
  itemMarks,
  setChildMark,
  type Mark,
} from './mark';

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
 * same however much it holds.
 */
export class Marks {
  /** The same object for as long as the marks are those of one answer. */
  answer: object = {};
  #root = createMark(0);
  #tick = 0;
  /** A `done` from before this time counts for nothing. */
  #reopened = 0;

  clone(): Marks {
    const copy = new Marks();
    copy.answer = this.answer;
    copy.#root = cloneMark(this.#root);
    copy.#tick = this.#tick;
    copy.#reopened = this.#reopened;
    return copy;
  }

  /** What is known at `keys`. A `done` above depth `from` is left out. */
  read(keys: readonly string[], from = 0): Reading {
    let mark: Mark | undefined = this.#root;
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

  /** The marks from the root down through the first `depth` of `keys`, made where missing. */
  trail(keys: readonly string[], depth: number = keys.length): Mark[] {
    let parent = this.#root;
    const trail = [parent];
    for (let at = 0; at < depth; at++) {
      let mark = childMark(parent, keys[at]!);
      if (!mark) {
        mark = createMark(parent.written);
        setChildMark(parent, keys[at]!, mark);
      }
      trail.push(mark);
      parent = mark;
    }
    return trail;
  }

  /** Reopens the values on a trail. Returns the depth of the first that was final, or Infinity. */
  touch(trail: Mark[]): number {
    const now = ++this.#tick;
    let firstFinal = Infinity;
    let done = 0;
    for (let depth = 0; depth < trail.length; depth++) {
      const mark = trail[depth]!;
      done = doneAt(mark, done);
      if (done > mark.touched) firstFinal = Math.min(firstFinal, depth);
      mark.touched = now;
      if (mark.issue !== undefined) setIssue(trail.slice(0, depth + 1), undefined);
    }
    return firstFinal;
  }

  /** Takes out the mark of a removed value. It stays as final as its place had made it. */
  take({ keys, listLength }: Write): Mark {
    const trail = this.trail(keys);
    const done = trail.reduce((above, mark) => doneAt(mark, above), 0);
    const mark = trail.pop()!;
    const [parent, key] = [trail.at(-1), keys.at(-1)!];
    mark.done = done;
    addFaults(trail, -mark.faults);
    if (!parent) this.#root = createMark(0, ++this.#tick);
    else if (listLength === undefined) parent.members!.delete(key);
    else itemMarks(parent, listLength).splice(Number(key), 1);
    return mark;
  }

  /** Gives a written value its mark: a new one, or the one that `moved` with it. */
  put(parents: Mark[], { kind, keys, value, listLength }: Write, moved?: Mark): void {
    const now = ++this.#tick;
    const mark = moved ?? createMark(now, now);
    mark.placed = now;
    const [parent, key] = [parents.at(-1), keys.at(-1)!];
    let old: Mark | undefined;
    if (!parent) {
      this.#root = mark;
    } else if (kind === 'insert') {
      const items = itemMarks(parent, listLength!);
      if (Number(key) < items.length) {
        items.splice(Number(key), 0, mark);
      } else {
        items.push(mark);
      }
      // The list now reaches an index that a `done` may have called missing.
      old = parent.members?.get(String(listLength));
      if (old) parent.members!.delete(String(listLength));
    } else {
      old = childMark(parent, key);
      setChildMark(parent, key, mark);
      // A row of text or a number that is replaced has changed, and is still that row.
      if (old && !moved && !isContainer(value)) mark.id = old.id;
    }
    addFaults(parents, mark.faults - (old?.faults ?? 0));
  }

  /** Makes the value at `keys` final, with all that it holds. An earlier issue stands. */
  finish(keys: readonly string[], issue?: string): void {
    const trail = this.trail(keys);
    const mark = trail.at(-1)!;
    mark.done = ++this.#tick;
    if (issue !== undefined && mark.issue === undefined) setIssue(trail, issue);
  }

  /** Drops the issues at `keys` and below. */
  dropIssues(keys: readonly string[]): void {
    if (!this.read(keys).mark?.faults) return;
    const trail = this.trail(keys);
    const mark = trail.pop()!;
    addFaults(trail, -mark.faults);
    dropIssues(mark);
  }

  /** Forgets every `done` and every issue. */
  reopen(): void {
    this.#reopened = this.#tick;
    this.dropIssues([]);
  }
}

/** The newest `done` that covers `mark`. One from `above` does not cover what came after it. */
const doneAt = (mark: Mark, above: number) => Math.max(mark.done, above > mark.placed ? above : 0);

function addFaults(trail: Mark[], count: number): void {
  if (count) for (const mark of trail) mark.faults += count;
}

/** Sets or clears the issue of the last mark on a trail. */
export function setIssue(trail: Mark[], issue: string | undefined): void {
  const mark = trail.at(-1)!;
  addFaults(trail, Number(issue !== undefined) - Number(mark.issue !== undefined));
  mark.issue = issue;
}
