import { joinPointer, type Json } from '@fieldstream/core';

/** What a container holds: a primitive, or the proxy of another tracked container. */
export type Slot = Json | undefined;

/** A tracked object or array. Its identity is its own, wherever and however often it is placed. */
export interface Node {
  /** The proxy's target. */
  data: Record<string, Slot>;
  proxy: object;
  /** The keys under which each parent holds it. Empty for the root, and while it is detached. */
  places: Map<Node, Set<string>>;
  /** For each key written since the last flush, or with a write below it: what it held then. */
  before: Map<string, Slot>;
}

export type NodeOf = (slot: unknown) => Node | undefined;

/** Every pointer at which `node` can be found under `root`. */
export function pathsOf(node: Node, root: Node): string[] {
  if (node === root) return [''];
  return [...node.places].flatMap(([parent, keys]) =>
    pathsOf(parent, root).flatMap((path) => [...keys].map((key) => joinPointer(path, key))),
  );
}
