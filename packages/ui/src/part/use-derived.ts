import type { FieldRef, FieldState } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import { useMemo } from 'react';

/** JSON that `select` builds from a field. The component renders only when its content changes. */
export function useDerived<T>(field: FieldRef, select: (state: FieldState) => T): T {
  const json = useField(field, (state) => JSON.stringify(select(state)));
  return useMemo(() => JSON.parse(json) as T, [json]);
}
