import type { FieldState, FieldStatus } from '@fieldstream/client';

export const isBusy = (status: FieldStatus): boolean =>
  status === 'pending' || status === 'streaming';

/** True while more may come, which is the only time that a skeleton is drawn. */
export const isOpen = (status: FieldStatus): boolean => status === 'idle' || isBusy(status);

export const selectStatus = (state: FieldState): FieldStatus => state.status;

/** Any value as text, since a server may send another type than the schema promised. */
export function textOf(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

const UNFINISHED: Partial<Record<FieldStatus, object>> = {
  streaming: { status: 'streaming', value: undefined },
  interrupted: { status: 'interrupted', value: undefined },
};

/** A selector that hides a value until it is whole: half a date or URL would mislead. */
export const wholeOnly = (state: FieldState): FieldState =>
  (UNFINISHED[state.status] as FieldState | undefined) ?? state;

/** A member of a table that the developer wrote, under a key that the model wrote. */
export function lookUp<T>(
  table: Partial<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** A count of things to draw, which may itself be a number that the model wrote. */
export const countUpTo = (most: number, count: number): number =>
  count > 0 ? Math.min(Math.floor(count), most) : 0;
