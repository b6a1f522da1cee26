import { isContainer, type Write } from '@fieldstream/core';
import { childMark, createMark, dropIssues, indexIn, type Mark } from './mark';
import { doneAt, type Marks } from './marks';

/** The marks on the way from the root to one value. */
export type Trail = Mark[];

/** The trail through the first `depth` of `keys`. Marks are made where they are missing. */
export function trailTo(marks: Marks, keys: readonly string[], depth: number = keys.length): Trail {
  let parent = marks.root;
  const trail = [parent];
  for (let at = 0; at < depth; at++) {
    let mark = childMark(parent, keys[at]!);
    if (!mark) {
      mark = createMark(parent.written);
      setChild(parent, keys[at]!, mark);
    }
    trail.push(mark);
    parent = mark;
  }
  return trail;
}

function setChild(parent: Mark, key: string, child: Mark): void {
  const index = parent.items ? indexIn(key, parent.items.length) : -1;
  if (index >= 0) {
    parent.items![index] = child;
  } else {
    parent.members ??= new Map();
    parent.members.set(key, child);
  }
}

/** The marks of a list of `length` items. Until this is first asked, they are among `members`. */
export function itemMarks(list: Mark, length: number): (Mark | undefined)[] {
  if (!list.items) {
    list.items = new Array<Mark | undefined>(length);
    for (const [key, mark] of list.members ?? []) {
      if (indexIn(key, length) < 0) continue;
      list.items[Number(key)] = mark;
      list.members!.delete(key);
    }
  }
  return list.items;
}

/** Reopens the values on a trail. Returns the depth of the first that was final, or Infinity. */
export function touch(marks: Marks, trail: Trail): number {
  const now = marks.tick();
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
export function takeMark(marks: Marks, { keys, listLength }: Write): Mark {
  const trail = trailTo(marks, keys);
  const done = trail.reduce((above, mark) => doneAt(mark, above), 0);
  const mark = trail.pop()!;
  const [parent, key] = [trail.at(-1), keys.at(-1)!];
  mark.done = done;
  addFaults(trail, -mark.faults);
  if (!parent) marks.root = createMark(0, marks.tick());
  else if (listLength === undefined) parent.members!.delete(key);
  else itemMarks(parent, listLength).splice(Number(key), 1);
  return mark;
}

/** Gives a written value its mark: a new one, or the one that `moved` with it. */
export function putMark(marks: Marks, parents: Trail, write: Write, moved?: Mark): void {
  const now = marks.tick();
  const mark = moved ?? createMark(now, now);
  mark.placed = now;
  const parent = parents.at(-1);
  if (!parent) {
    marks.root = mark;
    return;
  }
  const old = write.kind === 'insert' ? insert(parent, write, mark) : replace(parent, write, mark);
  addFaults(parents, mark.faults - (old?.faults ?? 0));
}

/** Returns the mark that goes: a `done` may have called the list's new last index missing. */
function insert(list: Mark, { keys, listLength }: Write, mark: Mark): Mark | undefined {
  const items = itemMarks(list, listLength!);
  const index = Number(keys.at(-1));
  if (index < items.length) items.splice(index, 0, mark);
  else items.push(mark);
  const missing = list.members?.get(String(listLength));
  list.members?.delete(String(listLength));
  return missing;
}

/** Returns the mark that goes. */
function replace(parent: Mark, { keys, value }: Write, mark: Mark): Mark | undefined {
  const key = keys.at(-1)!;
  const old = childMark(parent, key);
  setChild(parent, key, mark);
  // A row of text or a number that is replaced has changed, and is still that row.
  if (old && !isContainer(value)) mark.id = old.id;
  return old;
}

/** Makes the value at `keys` final, with all that it holds. An earlier issue stands. */
export function finish(marks: Marks, keys: readonly string[], issue?: string): void {
  const trail = trailTo(marks, keys);
  const mark = trail.at(-1)!;
  mark.done = marks.tick();
  if (issue !== undefined && mark.issue === undefined) setIssue(trail, issue);
}

/** Sets or clears the issue of the last mark on a trail. */
export function setIssue(trail: Trail, issue: string | undefined): void {
  const mark = trail.at(-1)!;
  addFaults(trail, Number(issue !== undefined) - Number(mark.issue !== undefined));
  mark.issue = issue;
}

/** Drops the issues of the last mark on a trail, and all below it. */
export function clearIssues(trail: Trail): void {
  const mark = trail.at(-1)!;
  addFaults(trail.slice(0, -1), -mark.faults);
  dropIssues(mark);
}

function addFaults(trail: Trail, count: number): void {
  if (count !== 0) for (const mark of trail) mark.faults += count;
}
