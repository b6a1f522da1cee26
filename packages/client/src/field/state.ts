import { childOf, type Json } from '@fieldstream/core';
import { issueOf, type Marks } from '../store/marks';
import { isLoading, type StreamState } from '../store/state';
import type { FieldState, FieldStatus } from './types';

/** Numbers, booleans and null cannot grow. */
const arrivesWhole = (value: unknown) =>
  value === null || typeof value === 'number' || typeof value === 'boolean';

/** Which of the seven states the field at `keys` is in. */
export function deriveState(
  stream: StreamState,
  keys: readonly string[],
  marks?: Marks,
): FieldState {
  let value = stream.value as Json | undefined;
  let whole = false;
  /** How many values on the path exist, the root included. */
  let found = 0;
  for (; value !== undefined; value = childOf(value, keys[found - 1]!)) {
    whole = arrivesWhole(value);
    if (found++ === keys.length) break;
  }

  const missing = value === undefined;
  const { final, mark } = marks?.read(keys, missing ? found : 0) ?? {};
  // What is missing may still come for as long as the nearest value above it is open.
  const closed =
    final || whole || (missing && found && marks?.read(keys.slice(0, found - 1)).final);

  let status: FieldStatus;
  if (stream.status === 'idle' && stream.value === undefined) {
    status = 'idle';
  } else if (closed || stream.status === 'complete' || stream.status === 'idle') {
    const issue = issueOf(mark);
    if (issue !== undefined) return { status: 'invalid', value, issue };
    status = missing ? 'absent' : 'complete';
  } else if (isLoading(stream.status)) {
    status = missing ? 'pending' : 'streaming';
  } else {
    status = 'interrupted';
  }
  return { status, value } as FieldState;
}
