import type { FieldRef, FieldState } from '@fieldstream/client';
import { isObject } from '@fieldstream/core';
import { useMemo } from 'react';
import { useField } from './use-field';

/** As text, so that a change inside a member leaves it as it is. */
const selectKeys = ({ value }: FieldState) =>
  JSON.stringify(isObject(value) ? Object.keys(value) : []);

/**
 * The keys that a map has so far. `childField(field, key)` gives a member's handle.
 * The component re-renders only when keys come or go.
 */
export function useKeys(field: FieldRef): readonly string[] {
  const keys = useField(field, selectKeys);
  return useMemo(() => JSON.parse(keys) as string[], [keys]);
}
