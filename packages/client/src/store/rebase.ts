import {
  applyPatch,
  cloneJson,
  isObject,
  joinPointer,
  splitPointer,
  toStreamError,
  valueAt,
  type Budget,
  type Document,
  type Json,
  type Patch,
  type StreamError,
  type Write,
} from '@fieldstream/core';

/** What the reader has done to one of the stream's values. */
interface Trace {
  edit?: 'overwritten' | 'removed';
  members?: Map<string, Trace>;
  /** A list's items, in the stream's order and as they are on screen. */
  rows?: Trace[];
  shown?: Trace[];
}

/** A value of the stream's. It has no `path` on screen if it is in a row that was removed. */
interface Found {
  trace: Trace | undefined;
  path: string | undefined;
}

function traceOf(value: Json | undefined): Trace {
  if (Array.isArray(value)) {
    const rows = value.map(traceOf);
    return { rows, shown: [...rows] };
  }
  if (!isObject(value)) return {};
  return { members: new Map(Object.entries(value).map(([key, it]) => [key, traceOf(it)])) };
}

/**
 * Fits a stream's patches to a value that the reader has edited, which the stream knows nothing of.
 *
 * 1. A patch follows its item, wherever the reader's changes to the list have put it.
 * 2. A row that the reader removed stays away.
 * 3. Where the stream writes into any other edit, its own value takes the edit's place.
 */
export class Rebase {
  /** The value without the edits. */
  readonly #source: Document;
  #root: Trace;

  constructor(unedited: Json | undefined) {
    this.#source = { value: cloneJson(unedited) };
    this.#root = traceOf(unedited);
  }

  /** Takes note of one patch of an edit, as `diff` makes them. */
  note(patch: Patch): void {
    const keys = splitPointer(patch.path);
    const key = keys.pop();
    let parent = this.#root;
    for (const step of keys) {
      if (!parent.edit) parent = parent.shown?.[Number(step)] ?? parent.members!.get(step)!;
    }
    const edit = patch.op === 'remove' ? 'removed' : 'overwritten';
    if (key === undefined) parent.edit = edit;
    if (parent.edit) return;

    const { shown, members } = parent;
    const index = key === '-' ? Infinity : Number(key);
    if (!shown) members!.set(key!, { edit });
    else if (patch.op === 'add') shown.splice(index, 0, { edit });
    else if (patch.op === 'remove') shown.splice(index, 1)[0]!.edit = edit;
    else if (patch.op !== 'move') shown[index]!.edit = edit;
    else shown.splice(index, 0, ...shown.splice(Number(splitPointer(patch.from).at(-1)), 1));
  }

  /** The patches for the screen. A bad one ends them with an `error`. */
  translate(given: readonly Patch[], budget: Budget): { patches: Patch[]; error?: StreamError } {
    const patches: Patch[] = [];
    try {
      for (const patch of given) patches.push(...this.#translate(patch, budget));
    } catch (cause) {
      return { patches, error: toStreamError(cause, 'bad-patch') };
    }
    return { patches };
  }

  #translate(patch: Patch, budget: Budget): Patch[] {
    const out: Patch[] = [];
    /** What the first half of a move took away. */
    let taken: Trace | undefined;
    applyPatch(this.#source, patch, {
      budget,
      onDone: (keys) => {
        const { path } = this.#find(keys);
        if (path !== undefined && this.#editAt(keys) < 0) out.push({ ...patch, path });
      },
      onWrite: ({ kind, keys, value }) => {
        const depth = this.#editAt(kind === 'append' ? keys : keys.slice(0, -1));
        if (depth >= 0 && (keys.length > 0 || kind === 'append')) {
          const edited = keys.slice(0, depth);
          this.#put('set', edited, valueAt(this.#source.value, edited)!, out);
        } else if (kind === 'append') {
          const { path } = this.#find(keys);
          if (path !== undefined) out.push({ ...patch, path });
        } else if (kind === 'remove') {
          taken = this.#remove(keys, out);
        } else {
          this.#put(kind, keys, value!, out, taken);
        }
      },
    });
    return out;
  }

  /** The depth of the outermost edit on the way to `keys`, or -1. A removed row is none. */
  #editAt(keys: readonly string[]): number {
    let trace: Trace | undefined = this.#root;
    if (trace.edit) return 0;
    for (const [at, key] of keys.entries()) {
      const row: Trace | undefined = trace?.rows?.[Number(key)];
      trace = row ?? trace?.members?.get(key);
      if (row ? row.edit === 'overwritten' : trace?.edit) return at + 1;
    }
    return -1;
  }

  #find(keys: readonly string[]): Found {
    let [trace, path]: [Found['trace'], Found['path']] = [this.#root, ''];
    for (const key of keys) {
      const row: Trace | undefined = trace?.rows?.[Number(key)];
      if (row?.edit === 'removed') path = undefined;
      if (path !== undefined) path = joinPointer(path, row ? placeOf(trace!, row, key) : key);
      trace = row ?? trace?.members?.get(key);
    }
    return { trace, path };
  }

  #remove(keys: readonly string[], out: Patch[]): Trace {
    const { trace, path } = this.#find(keys);
    if (path !== undefined && trace!.edit !== 'removed') out.push({ op: 'remove', path });
    const key = keys.at(-1);
    const parent = this.#find(keys.slice(0, -1)).trace!;
    if (key === undefined) this.#root = { edit: 'removed' };
    else if (!parent.rows) parent.members!.delete(key);
    else {
      if (trace!.edit !== 'removed') parent.shown!.splice(placeOf(parent, trace!, key), 1);
      parent.rows.splice(Number(key), 1);
    }
    return trace!;
  }

  #put(kind: Write['kind'], keys: readonly string[], value: Json, out: Patch[], moved?: Trace) {
    // A value that leaves the screen and comes back is moved there, with its edits.
    const removal = moved && out.at(-1);
    const trace = removal ? moved : traceOf(value);
    const key = keys.at(-1);
    const parent = this.#find(keys.slice(0, -1)).trace!;
    const { rows, shown, members } = parent;
    const index = Number(key);
    if (key === undefined) this.#root = trace;
    else if (!rows) members!.set(key, trace);
    else {
      const old = kind === 'insert' ? undefined : rows[index]!;
      let after = index;
      while (rows[after]?.edit === 'removed') after++;
      const next = rows[after];
      if ((old ?? moved)?.edit === 'removed') trace.edit = 'removed';
      else shown!.splice(next ? placeOf(parent, next, key) : Infinity, old ? 1 : 0, trace);
      rows.splice(index, old ? 1 : 0, trace);
    }

    const { path } = this.#find(keys);
    if (path === undefined) return;
    if (removal) out.splice(-1, 1, { op: 'move', from: removal.path, path });
    else
      out.push({ op: rows && kind === 'set' ? 'replace' : 'add', path, value: cloneJson(value) });
  }
}

/** A row's index on screen, which most often is its `key` in the stream. */
const placeOf = ({ shown }: Trace, row: Trace, key: string): number =>
  shown![Number(key)] === row ? Number(key) : shown!.indexOf(row);
