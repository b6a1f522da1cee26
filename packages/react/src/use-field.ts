import { nodeOf, type FieldRef, type FieldState } from '@fieldstream/client';
import { useMemo, useSyncExternalStore } from 'react';

/** The field's state. The component re-renders only when that changes. */
export function useField<T>(field: FieldRef<T>): FieldState<T>;
/** A part of the field's state. The component re-renders only when it changes, by `Object.is`. */
export function useField<T, Selected>(
  field: FieldRef<T>,
  select: (state: FieldState<T>) => Selected,
): Selected;
export function useField(field: FieldRef, select?: (state: FieldState) => unknown): unknown {
  const node = nodeOf(field);
  const [read, readInitial] = useMemo(() => {
    const pick = select ? lastResultOf(select) : (state: FieldState) => state;
    return [() => pick(node.read()), () => pick(node.readInitial())];
  }, [node, select]);
  return useSyncExternalStore(node.subscribe, read, readInitial);
}

/** React needs one answer for one state, also from a selector that builds an object. */
function lastResultOf<Selected>(select: (state: FieldState) => Selected) {
  let last: [FieldState, Selected] | undefined;
  return (state: FieldState) => (last?.[0] === state ? last : (last = [state, select(state)]))[1];
}
