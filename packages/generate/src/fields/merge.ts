import {
  applyPatch,
  issuePatches,
  splitPointer,
  valueAt,
  type Document,
  type Issue,
  type Json,
  type Patch,
  type Repair,
} from '@fieldstream/core';
import { patchEvent } from '../run/closing';
import type { RunContext } from '../run/run';
import { pointerOf, within, type Keys } from './paths';
import type { Task } from './plan';

/** Weaves the tasks' patches into one stream, in which no task can disturb another's fields. */
export interface Merger {
  /** Everything written so far. It changes in place. */
  value(): Json;
  /** Adds an empty object at `keys`, and on the way there, unless there is one. */
  open(keys: Keys): void;
  /** Takes patches and repairs that are relative to the task's own answer. */
  write(task: Task, patches: Patch[], repairs: Repair[]): void;
  /** The task's places that its latest answer did not get to the end of. */
  unwritten(task: Task): Keys[];
  /** Marks the task's fields as final, and every object that has now lost its last writer. */
  finish(task: Task, issues: Issue[]): void;
}

export function createMerger(run: RunContext, tasks: Task[]): Merger {
  const doc: Document = { value: undefined };
  const unfinished = new Set(tasks);
  /** Places with an issue but perhaps no value, which a new attempt has to clear too. */
  const marked = new Set<Keys>();
  const written = new Set<Keys>();
  let out: Patch[] = [];

  function put(patch: Patch): void {
    applyPatch(doc, patch);
    out.push(patch);
  }

  function flush(repairs: Repair[] = []): void {
    if (!out.length && !repairs.length) return;
    run.emit(patchEvent(out, repairs));
    out = [];
  }

  function open(keys: Keys): void {
    for (let depth = 1; depth <= keys.length; depth++) {
      const place = keys.slice(0, depth);
      if (!valueAt(doc.value, place)) put({ op: 'add', path: pointerOf(place), value: {} });
    }
  }

  function set(keys: Keys, value: Json): void {
    open(keys.slice(0, -1));
    put({ op: 'add', path: pointerOf(keys), value });
  }

  function clear(keys: Keys): void {
    if (marked.delete(keys)) set(keys, null);
    if (valueAt(doc.value, keys) !== undefined) put({ op: 'remove', path: pointerOf(keys) });
  }

  function route(task: Task, patch: Patch): void {
    const base = pointerOf(task.keys);
    const keys = [...task.keys, ...splitPointer(patch.path)];
    const own = task.owns.find((place) => within(keys, place));
    if (own && (keys.length > own.length || patch.op === 'append' || patch.op === 'done')) {
      if (patch.op === 'done' && patch.issue) marked.add(own);
      if (patch.op !== 'done') written.delete(own);
      else if (keys.length === own.length) written.add(own);
      return put({
        ...patch,
        path: base + patch.path,
        ...('from' in patch && { from: base + patch.from }),
      });
    }
    if (patch.op === 'done') return;
    // A write at or above the task's places, perhaps to an object that it shares with others.
    for (const place of task.owns.filter((place) => within(place, keys))) {
      written.delete(place);
      const value = 'value' in patch ? valueAt(patch.value, place.slice(keys.length)) : undefined;
      if (value === undefined) clear(place);
      else set(place, value);
    }
  }

  put({ op: 'add', path: '', value: {} });
  flush();

  return {
    value: () => doc.value!,
    open,
    write(task, patches, repairs) {
      for (const patch of patches) route(task, patch);
      flush(repairs.map((repair) => ({ ...repair, path: pointerOf(task.keys) + repair.path })));
    },
    unwritten: ({ owns }) => owns.filter((place) => !written.has(place)),
    finish(task, issues) {
      unfinished.delete(task);
      const busy = [...unfinished].flatMap(({ owns }) => owns);
      const finished = task.owns.map((place) => {
        const depth = place.findIndex(
          (_, i) => !busy.some((b) => within(b, place.slice(0, i + 1))),
        );
        return pointerOf(place.slice(0, depth + 1));
      });
      out.push(...issuePatches(issues));
      for (const path of new Set(finished)) {
        if (!issues.some((issue) => issue.path === path)) out.push({ op: 'done', path });
      }
      flush();
    },
  };
}
