import { nodeOf, type FieldRef, type FieldState } from '@fieldstream/client';
import { useSyncExternalStore } from 'react';

/** The field's state. The component re-renders only when that changes. */
export function useField<T>(field: FieldRef<T>): FieldState<T>;
/** A part of the field's state. The component re-renders only when it changes, by `Object.is`. */
export function useField<T, Selected>(
  field: FieldRef<T>,
  select: (state: FieldState<T>) => Selected,
): Selected;
export function useField(field: FieldRef, select?: (state: FieldState) => unknown): unknown {
  const node = nodeOf(field);
  // No useMemo: a page has this hook for every field, and each would hold two more arrays.
  return useSyncExternalStore(
    node.subscribe,
    () => selectFrom(node.read(), select),
    () => selectFrom(node.readInitial(), select),
  );
}

type Selector = (state: FieldState) => unknown;

const built = /* @__PURE__ */ new WeakMap<Selector, WeakMap<FieldState, unknown>>();

/** React needs one answer for one state, also from a selector that builds an object. */
function selectFrom(state: FieldState, select: Selector | undefined): unknown {
  if (!select) return state;
  const results = built.get(select);
  const selected = results?.get(state) ?? select(state);
  if (Object(selected) === selected)
    built.set(select, (results ?? new WeakMap()).set(state, selected));
  return selected;
}
