import { nodeOf, type FieldRef, type FieldState } from '@fieldstream/client';
import { useSyncExternalStore } from 'react';
import { wholeOnly } from '../part/status';

interface Whole extends Pick<FieldState, 'status' | 'value' | 'issue'> {
  /** Set on a server and during hydration, when the browser's locale and zone must not be used. */
  hydrating?: true;
}

const marked = /* @__PURE__ */ new WeakMap<FieldState, Whole>();

function asHydrating(state: FieldState): Whole {
  if (!marked.has(state)) marked.set(state, { ...state, hydrating: true });
  return marked.get(state)!;
}

/** A field's state, with no value until that is whole. One subscription also tells of hydration. */
export function useWhole(field: FieldRef): Whole {
  const node = nodeOf(field);
  return useSyncExternalStore<Whole>(
    node.subscribe,
    () => wholeOnly(node.read()),
    () => asHydrating(wholeOnly(node.readInitial())),
  );
}
