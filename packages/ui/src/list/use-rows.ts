import type { FieldRef, FieldState, FieldStatus } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import type { ReactNode } from 'react';
import { isOpen } from '../part/status';

/** What a list and a table have in common. */
export interface RowsProps<Item> {
  field: FieldRef<readonly Item[] | null | undefined>;
  /** The least number of rows to draw while more may come. Default 3. */
  placeholders?: number;
  /** Shown when the list ends with no rows. */
  empty?: ReactNode;
  /** Shown when it was cut off or is invalid before its first row, where `empty` would mislead. */
  fallback?: ReactNode;
  /** Keeps the end in view as it grows, until the reader scrolls up. Default false. */
  follow?: boolean;
}

/** One string, so that a change inside a row leaves it as it is. */
const selectOutline = ({ status, value }: FieldState) =>
  `${status} ${Array.isArray(value) ? value.length : 0}`;

/** A list's status and how many rows to draw. It re-renders only when one of them may change. */
export function useRows(field: FieldRef, placeholders = 3): { status: FieldStatus; count: number } {
  const [status, length] = useField(field, selectOutline).split(' ') as [FieldStatus, string];
  return { status, count: Math.max(+length, isOpen(status) ? placeholders : 0) };
}

/** What stands in for no rows. */
export function noRows(status: FieldStatus, empty: ReactNode, fallback: ReactNode): ReactNode {
  if (isOpen(status)) return undefined;
  return status === 'complete' || status === 'absent' ? empty : fallback;
}
