import type { DeepPartial, Field as Handle, FieldRef, FieldState } from '@fieldstream/client';
import type { ReactNode } from 'react';
import { useField } from './use-field';

export interface FieldProps<T> {
  field: FieldRef<T>;
  /** Shown while there is no value, or the value is invalid. As a function, it can tell which. */
  fallback?: ReactNode | ((state: FieldState<T>) => ReactNode);
  children: (value: DeepPartial<Exclude<T, undefined>>, state: FieldState<T>) => ReactNode;
}

/** Renders one field, and is the only thing that re-renders when that field changes. */
export function Field<T>({ field, fallback = null, children }: FieldProps<T>): ReactNode {
  const state = useField(field);
  if (state.value === undefined || state.status === 'invalid') {
    return typeof fallback === 'function' ? fallback(state) : fallback;
  }
  return children(state.value as DeepPartial<Exclude<T, undefined>>, state);
}

/** A stable, typed reference to a path. One import gives the component and the handle's type. */
export type Field<T = unknown> = Handle<T>;
