import { enqueuePatch, isContainer, joinPointer, type Json, type Patch } from '@fieldstream/core';
import { Adoption, type AdoptContext } from './adopt';
import { patchesOf } from './changes';
import { Editor } from './editor';
import { Follower } from './follower';
import { createTraps } from './traps';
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
 * 3. An object that you assign is copied, and followed: what you later change in it changes `state`.
 *    It is itself never changed, unless it is an empty default, as in `state.list ??= []`. A change
 *    to it that would undo one made through `state` throws.
 * 4. Assigning what is not JSON throws an `invalid` StreamError with its path, and changes nothing.
 */
export function trackChanges<State extends object>(
  initial: State,
  options: TrackOptions = {},
): Tracker<State> {
  const { state, flush, done } = createTracker(initial, options, () => {});
  return { state, flush, done };
}

export interface InnerTracker<State> extends Tracker<State> {
  /** A plain copy of the state. */
  snapshot(): Json;
  /** Whether the state holds objects of the caller's, which change without a call to `onChange`. */
  isFollowing(): boolean;
  /** Looks for changes in all of those. */
  sweep(): void;
  /** `flush`, without looking at them. It never throws. */
  flushKnown(): Patch[];
}

/** `onChange` is called whenever there may be something new to flush. */
export function createTracker<State extends object>(
  initial: State,
  { standard = false }: TrackOptions,
  onChange: () => void,
): InnerTracker<State> {
  if (!isContainer(initial)) throw new TypeError('The initial state must be an object or array.');
  const tree = new Tree({
    onChange,
    onAttach: (node) => follower.add(node),
    onDetach: (node) => follower.delete(node),
  });
  const context: AdoptContext = {
    tree,
    trapsFor: (node) => trapsFor(node),
    refresh: (node) => follower.refresh(node),
  };
  const follower: Follower = new Follower(context);
  const trapsFor = createTraps(tree, new Editor(context, follower), follower);
  tree.plant(tree.nodeOf(new Adoption(context).adopt(initial))!);
  const patches: Patch[] = [];

  function collect(): void {
    for (const patch of patchesOf(tree, standard)) enqueuePatch(patches, patch);
    tree.settle();
  }

  function flushKnown(): Patch[] {
    collect();
    return patches.splice(0);
  }

  function flush(): Patch[] {
    follower.beforeFlush();
    // So a flush that gives nothing means that nothing is left.
    if (!tree.changesOf(tree.root) && patches.length === 0) follower.sweep();
    return flushKnown();
  }

  const done: MarkDone = (value, key) => {
    follower.beforeFlush();
    const node = tree.nodeOf(value);
    if (!node) {
      const remedy = "For a string, name its parent and key: done(section, 'title').";
      throw new TypeError(`done() needs an object or array from the state. ${remedy}`);
    }
    follower.refreshDeeply(key === undefined ? value : (node.proxy as typeof value)[key]);
    if (standard) return;
    // The mark must come after the changes so far, and before any later ones.
    collect();
    for (const path of node.pathsFrom(tree.root)) {
      patches.push({ op: 'done', path: key === undefined ? path : joinPointer(path, String(key)) });
    }
    onChange();
  };

  return {
    state: tree.root.proxy as State,
    flush,
    done,
    snapshot: () => tree.plainCopy(tree.root.proxy),
    isFollowing: () => !follower.isIdle,
    sweep: () => follower.sweep(),
    flushKnown,
  };
}
