import { enqueuePatch, isContainer, joinPointer, type Patch } from '@fieldstream/core';
import { changesOf } from './changes';
import { pathsOf } from './node';
import { Tree } from './tree';

export interface TrackOptions {
  /** Gives RFC 6902 only: `replace` for `append`, and no `done`. */
  standard?: boolean;
}

/** Marks an object or array of the state as final, or with `key`, one of its members. */
export type MarkDone = <Value extends object>(value: Value, key?: keyof Value) => void;

export interface Tracker<State> {
  /** A copy of the initial value. Change it as you would any object. */
  state: State;
  /** The patches since the last flush. */
  flush(): Patch[];
  done: MarkDone;
}

/**
 * Turns plain mutations into patches.
 *
 * 1. Applying every flush, in order, to the initial value gives `state`.
 * 2. A reference read from `state` stays valid across flushes and moves. If it is placed twice, both
 *    places change; while it is detached, nothing is sent.
 * 3. Values are copied in and out: neither an object that you assign nor a patch is part of `state`.
 * 4. Assigning what is not JSON throws an `invalid` StreamError with its path, and changes nothing.
 */
export function trackChanges<State extends object>(
  initial: State,
  options: TrackOptions = {},
): Tracker<State> {
  return createTracker(initial, options, () => {});
}

/** `onChange` is called whenever there may be something new to flush. */
export function createTracker<State extends object>(
  initial: State,
  { standard = false }: TrackOptions,
  onChange: () => void,
): Tracker<State> {
  if (!isContainer(initial)) throw new TypeError('The initial state must be an object or array.');
  const tree = new Tree(initial, onChange);
  const patches: Patch[] = [];

  function collect(): void {
    for (const patch of changesOf(tree.root, tree.nodeOf, standard)) enqueuePatch(patches, patch);
    tree.settle();
  }

  return {
    state: tree.root.proxy as State,
    flush() {
      collect();
      return patches.splice(0);
    },
    done(value, key) {
      const node = tree.nodeOf(value);
      if (!node) {
        const remedy = "For a string, name its parent and key: done(section, 'title').";
        throw new TypeError(`done() needs an object or array from the state. ${remedy}`);
      }
      if (standard) return;
      // The mark must come after the changes so far, and before any later ones.
      collect();
      for (const path of pathsOf(node, tree.root)) {
        patches.push({
          op: 'done',
          path: key === undefined ? path : joinPointer(path, String(key)),
        });
      }
      onChange();
    },
  };
}
