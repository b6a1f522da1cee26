import type { FieldRef, FieldStatus } from '@fieldstream/client';
import { useField, useItems, type ItemsOptions, type ListItem } from '@fieldstream/react';
import type { ReactNode } from 'react';
import { countUpTo, isOpen, selectStatus } from '../part/status';

/** What a list and a table have in common. */
export interface RowsProps<Item> {
  /** The array. */
  field: FieldRef<readonly Item[] | null | undefined>;
  /** The least number of rows to draw while more may come. Default 3. */
  placeholders?: number;
  /** Orders the rows. It sees items that are still being written. Default: the array's order. */
  sort?: ItemsOptions<NoInfer<Item>>['sort'];
  /** Keeps the rows for which it is true. It sees items that are still being written. */
  filter?: ItemsOptions<NoInfer<Item>>['filter'];
  /** Shown when the list ends with no rows. */
  empty?: ReactNode;
  /** Shown when it was cut off or is invalid before its first row, where `empty` would mislead. */
  fallback?: ReactNode;
  /** Keeps the end in view as it grows, until the reader scrolls up. Default false. */
  follow?: boolean;
}

const MAX_PLACEHOLDERS = 1000;

/** A list's status and rows. It re-renders only when one of them changes. */
export function useRows(
  field: FieldRef,
  { placeholders = 3, sort, filter }: ItemsOptions<unknown>,
): { status: FieldStatus; rows: readonly ListItem<unknown>[] } {
  const status = useField(field, selectStatus);
  const options = { placeholders: countUpTo(MAX_PLACEHOLDERS, placeholders), sort, filter };
  return { status, rows: useItems(field as FieldRef<unknown[]>, options) };
}

/** What stands in for no rows. */
export function noRows(status: FieldStatus, empty: ReactNode, fallback: ReactNode): ReactNode {
  if (isOpen(status)) return undefined;
  return status === 'complete' || status === 'absent' ? empty : fallback;
}
