import type { Change } from './changes';

/** Where the writing is among the members of one container. */
export interface Edge {
  /** The member that began last. */
  key: string | undefined;
  /** The members that have changed again after the writer had left them. */
  revisited: ReadonlySet<string>;
  /** Its members grow side by side, so that writing in one says nothing about another. */
  parallel: boolean;
}

export const NO_EDGE: Edge = { key: undefined, revisited: new Set(), parallel: false };

/**
 * The edge after some changes, and whether the writer was seen at work there, which finishes the
 * members that it has left. `isOpen` tells which of the old keys were still being written.
 */
export function moveEdge(
  edge: Edge,
  changes: readonly Change[],
  isOpen: (oldKey: string) => boolean,
): { edge: Edge; wrote: boolean } {
  const atEdge = changes.find(({ oldKey }) => oldKey !== undefined && oldKey === edge.key);
  const grew = atEdge?.kind === 'altered';
  let key = atEdge?.kind === 'blank' ? undefined : atEdge?.key;
  let { parallel } = edge;
  let wrote = grew;
  const revisited = new Set<string>();

  for (const change of changes) {
    const { kind, oldKey } = change;
    const wasRevisited = oldKey !== undefined && edge.revisited.has(oldKey);
    if (kind === 'begun') {
      key = change.key;
      wrote = true;
    } else if (kind === 'altered' && change !== atEdge) {
      // Going back once is a correction. Going back again, or writing in both places, is not.
      parallel ||= wasRevisited && (grew || !isOpen(oldKey));
      revisited.add(change.key);
    } else if (wasRevisited) {
      revisited.add(change.key);
    }
  }
  return { edge: { key, revisited, parallel }, wrote };
}
