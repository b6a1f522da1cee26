// Some sources send every key from the start, with a blank where nothing has been written yet.
import { isContainer, isObject, type Json } from '../json';

/** Null or an empty list. Its arrival says nothing about where the writer is. */
export const isPlaceholder = (value: Json): boolean =>
  value === null || (Array.isArray(value) && value.length === 0);

/** It holds nothing that was written: a placeholder, `""`, or an object of such. */
export const isBlank = (value: Json): boolean =>
  value === '' || isPlaceholder(value) || (isObject(value) && Object.values(value).every(isBlank));

const isJustOpened = (value: Json | undefined) =>
  value === '' || (isObject(value) && Object.keys(value).length === 0);

/** How many members of a container the writer has reached, judging by one snapshot alone. */
export function countReached(container: Json): number {
  const members = isContainer(container) ? Object.values(container) : [];
  let count = members.length;
  // An item is there because it has begun, whereas a key may be there from the start.
  const isAhead = Array.isArray(container) ? isPlaceholder : isBlank;
  while (count > 0 && isAhead(members[count - 1]!)) count--;
  // One `""` after the last written member has just been opened. Several are defaults.
  const [next, ...others] = members.slice(count);
  return isJustOpened(next) && !others.some(isJustOpened) ? count + 1 : count;
}
