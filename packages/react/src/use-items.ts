import {
  ItemsView,
  nodeOf,
  type FieldRef,
  type ItemsOptions,
  type ListItem,
} from '@fieldstream/client';
import { useState, useSyncExternalStore } from 'react';

/**
 * The rows of a list, each with a key and a handle.
 *
 * 1. A key follows its item through inserts, removals and moves, so a row keeps its DOM and state.
 * 2. The next item takes over the first placeholder's key, so that row fills in.
 * 3. A new answer has new keys, unless it was submitted with `keep`.
 * 4. The component re-renders only when rows come, go or change order.
 */
export function useItems<Item>(
  field: FieldRef<readonly Item[] | null | undefined>,
  options?: ItemsOptions<Item>,
): readonly ListItem<Item>[];
export function useItems(field: FieldRef, options?: ItemsOptions): readonly ListItem[];
export function useItems(field: FieldRef, options: ItemsOptions = {}): readonly ListItem[] {
  const node = nodeOf(field);
  const [view] = useState(() => new ItemsView());
  const rows = useSyncExternalStore(
    node.subscribe,
    () => view.read(node, options),
    () => view.readInitial(node, options),
  );
  view.draw();
  return rows;
}
