/**
 * What the patches have said about one value, apart from the value itself. Marks form a tree that
 * is made only as far as it is needed, and a mark goes with its value when that shifts or moves.
 * The times are ticks of a counter, and 0 is before the stream.
 */
export interface Mark {
  /** Tells one row of a list from another. */
  id: number;
  /** When the value, or one that holds it, was last written whole. */
  written: number;
  /** When it came to this place by a write or a move of its own. */
  placed: number;
  /** When it, or anything below it, last changed. */
  touched: number;
  /** When it was last said to be final. */
  done: number;
  issue: string | undefined;
  /** How many issues there are on it and below it. */
  faults: number;
  /** A list's marks by index, so that shifting them is one splice. As long as the list. */
  items: (Mark | undefined)[] | undefined;
  /** Every other mark below it. */
  members: Map<string, Mark> | undefined;
}

let lastId = 0;

export function createMark(written: number, placed = 0): Mark {
  return {
    id: ++lastId,
    written,
    placed,
    touched: placed,
    done: 0,
    issue: undefined,
    faults: 0,
    items: undefined,
    members: undefined,
  };
}

/** The index that `key` names in a list of `length` items, or -1. */
export function indexIn(key: string, length: number): number {
  const index = Number(key) >>> 0;
  return index < length && String(index) === key ? index : -1;
}

export function childMark({ items, members }: Mark, key: string): Mark | undefined {
  const index = items ? indexIn(key, items.length) : -1;
  return index < 0 ? members?.get(key) : items![index];
}

export function cloneMark(mark: Mark): Mark {
  const { items, members } = mark;
  return {
    ...mark,
    items: items?.map((item) => item && cloneMark(item)),
    members: members && new Map([...members].map(([key, member]) => [key, cloneMark(member)])),
  };
}

function faultyChildren({ items = [], members }: Mark): Mark[] {
  return [...items, ...(members?.values() ?? [])].filter((child): child is Mark => !!child?.faults);
}

/** The issue on a mark, or else the first one below it. */
export function issueOf(mark: Mark | undefined): string | undefined {
  if (!mark?.faults) return undefined;
  return mark.issue ?? issueOf(faultyChildren(mark)[0]);
}

/** Drops the issues on a mark and below it. The counts above it are the caller's to correct. */
export function dropIssues(mark: Mark): void {
  if (!mark.faults) return;
  faultyChildren(mark).forEach(dropIssues);
  mark.issue = undefined;
  mark.faults = 0;
}
