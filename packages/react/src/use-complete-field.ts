import {
  fieldPath,
  isServer,
  nodeOf,
  type FieldNode,
  type FieldRef,
  type FieldState,
  type Snapshot,
} from '@fieldstream/client';
import { invalidError, StreamError } from '@fieldstream/core';
import { useField } from './use-field';

const waits = ({ status }: FieldState) =>
  status === 'idle' || status === 'pending' || status === 'streaming';

const whenFinal = (state: FieldState) => (waits(state) ? undefined : state);

const promises = /* @__PURE__ */ new WeakMap<FieldNode, Promise<void>>();

/**
 * Suspends until the field is final, then returns its value, or undefined if it is absent, as
 * any field is under a parent that is null.
 * An invalid or interrupted field throws a StreamError to the nearest error boundary.
 * Call it below the component that holds the stream, with a Suspense boundary between them.
 */
export function useCompleteField<T>(field: FieldRef<T>): T | undefined {
  const node = nodeOf(field);
  const state = useField<unknown, FieldState | undefined>(field, whenFinal) ?? whileAhead(node);
  if (!state) {
    // No stream runs during server rendering, so suspending would hold the response for ever.
    if (isServer()) {
      throw new Error('useCompleteField waits in the browser. Use <Field> to render on a server.');
    }
    if (!promises.has(node)) promises.set(node, untilFinal(node));
    throw promises.get(node);
  }
  const path = fieldPath(field);
  if (state.status === 'invalid') throw invalidError([{ path, message: state.issue }]);
  if (state.status === 'interrupted') {
    const { error } = node.engine.api.getState();
    throw error ?? new StreamError('aborted', 'The stream was stopped first.', { path });
  }
  return state.value as T;
}

/** The snapshots that a render has already waited once to see replaced. */
const outwaited = /* @__PURE__ */ new WeakSet<Snapshot>();

/**
 * A render with a new `input` sees its fields pending, but the stream starts only when that render
 * commits, which a suspended transition never does. So it waits once, and then takes what there is.
 */
function whileAhead(node: FieldNode): FieldState | undefined {
  const { view, snapshot } = node.engine;
  if (view === snapshot) return undefined;
  if (outwaited.has(snapshot)) return whenFinal(node.readAt(snapshot));
  throw Promise.resolve().then(() => outwaited.add(snapshot));
}

async function untilFinal(node: FieldNode): Promise<void> {
  await new Promise<void>((resolve) => {
    const check = () => {
      if (waits(node.read())) return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = node.subscribe(check);
    check();
  });
  promises.delete(node);
}
