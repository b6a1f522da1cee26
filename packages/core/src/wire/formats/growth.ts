import { childOf, isContainer, type Json } from '../../json';

/**
 * 1 if `after` reads as `before` with more written, -1 if it reads as another value, and 0 if
 * that cannot be told, as when only numbers have changed.
 */
export function growth(before: Json, after: Json): number {
  return Math.sign(balance(before, after));
}

/** The leaves that were added or have grown, less those that were changed or lost. */
function balance(before: Json | undefined, after: Json | undefined): number {
  if (before === after) return 0;
  if (isContainer(before) && isContainer(after)) {
    let sum = 0;
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
      sum += balance(childOf(before, key), childOf(after, key));
    }
    return sum;
  }
  if (before === undefined || before === null) return 1;
  // Losing a member counts for more than gaining one: `{"b":1}` does not go on from `{"a":1}`.
  if (after === undefined || typeof before !== typeof after) return -2;
  if (typeof before !== 'string') return 0;
  return (after as string).startsWith(before) ? 1 : -1;
}
