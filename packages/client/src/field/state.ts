import { childOf, type Json } from '@fieldstream/core';
import { issueOf } from '../store/mark';
import type { Snapshot } from '../store/snapshot';
import { isLoading, type StreamStatus } from '../store/state';
import type { FieldState, FieldStatus } from './types';

/** Gives the state of the field at `keys`. */
export type Derive = (snapshot: Snapshot, keys: readonly string[]) => FieldState;

/** Numbers, booleans and null cannot grow. */
const arrivesWhole = (value: unknown) =>
  value === null || typeof value === 'number' || typeof value === 'boolean';

function statusOf(stream: StreamStatus, closed: boolean, value: unknown): FieldStatus {
  if (closed || stream === 'complete' || stream === 'idle') {
    return value === undefined ? 'absent' : 'complete';
  }
  if (!isLoading(stream)) return 'interrupted';
  return value === undefined ? 'pending' : 'streaming';
}

/** Which of the seven states a field of the value is in. */
export const valueState: Derive = ({ state, marks }, keys) => {
  if (state.status === 'idle' && state.value === undefined) {
    return { status: 'idle', value: undefined };
  }
  // The value at `keys`, or if that is missing, the nearest above it. Depth -1 is above the root.
  let nearest = state.value as Json | undefined;
  let depth = nearest === undefined ? -1 : 0;
  while (depth >= 0 && depth < keys.length) {
    const child = childOf(nearest, keys[depth]!);
    if (child === undefined) break;
    nearest = child;
    depth++;
  }
  const exists = depth === keys.length;
  const value = exists ? nearest : undefined;

  // What is missing may still come for as long as the nearest value is open, unless a `done`
  // below that says otherwise. A number from `initialValue` has not arrived: it is a placeholder.
  const own = marks.read(keys, exists ? 0 : depth + 1);
  const near = exists || depth < 0 ? own : marks.read(keys.slice(0, depth));
  const closed = own.final || near.final || (arrivesWhole(nearest) && near.written > 0);

  const status = statusOf(state.status, closed, value);
  const issue = status === 'complete' || status === 'absent' ? issueOf(own.mark) : undefined;
  return issue === undefined
    ? ({ status, value } as FieldState)
    : { status: 'invalid', value, issue };
};

/** The state of `activity.reasoning` or `activity.tool`. */
export const activityState: Derive = ({ state, activity }, [key, below]) => {
  if (state.status === 'idle') return { status: 'idle', value: undefined };
  const tool = isLoading(state.status) ? activity.tool : undefined;
  const value = below ? undefined : key === 'tool' ? tool : activity.reasoning;
  // A tool's name comes whole.
  const closed = !!activity.over || (key === 'tool' && value !== undefined);
  return { status: statusOf(state.status, closed, value), value } as FieldState;
};
