import { childOf, equalJson, isContainer, type Json } from '../json';
import { countReached, isBlank, isPlaceholder } from './blank';
import { pairItems } from './pair';

/** What became of one member of a container between two snapshots. */
export interface Change {
  /**
   * - `same`: nothing.
   * - `blank`: it is new or was emptied, and has not been written.
   * - `begun`: the writer has come to it.
   * - `altered`: it had begun before, or was put among items that had.
   */
  kind: 'same' | 'blank' | 'begun' | 'altered';
  key: string;
  value: Json;
  /** Its key and value in the snapshot before. An item's key changes when it moves. */
  oldKey?: string;
  old?: Json;
}

/** A change for each member of `container`, in order. `before` is of the same kind, if given. */
export function changesOf(before: Json | undefined, container: Json): Change[] {
  if (!isContainer(before) || Object.keys(before).length === 0) return firstSight(container);
  return Array.isArray(before)
    ? itemChanges(before, container as Json[])
    : memberChanges(before, container);
}

function firstSight(container: Json): Change[] {
  const reached = countReached(container);
  return Object.entries(container!).map(([key, value], index) => ({
    kind: index < reached ? 'begun' : 'blank',
    key,
    value,
  }));
}

function itemChanges(before: Json[], list: Json[]): Change[] {
  const sources = pairItems(before, list);
  let end = list.length;
  while (end > 0 && sources[end - 1] === undefined) end--;

  return list.map((value, index) => {
    const [key, from] = [String(index), sources[index]];
    if (from === undefined && index < end) return { kind: 'altered', key, value };
    if (from === undefined) return { kind: isPlaceholder(value) ? 'blank' : 'begun', key, value };
    const old = before[from]!;
    // An item that stays in its place is the same object if it is equal.
    const same = from === index ? old === value : equalJson(old, value);
    const changed = isPlaceholder(old) ? 'begun' : 'altered';
    return { kind: same ? 'same' : changed, key, value, oldKey: String(from), old };
  });
}

function memberChanges(before: object, object: Json): Change[] {
  // A source that takes back what it wrote is starting over, as after a retry.
  const startsOver = Object.entries(before).some(([key, old]) => {
    const value = childOf(object, key);
    return value !== old && isBlank(value ?? null) && !isBlank(old);
  });

  return Object.entries(object!).map(([key, value]) => {
    const old = childOf(before, key);
    const wasWritten = old !== value && !isBlank(old ?? null);
    let kind: Change['kind'];
    if (old === value) kind = 'same';
    else if (isPlaceholder(value) || (wasWritten && isBlank(value))) kind = 'blank';
    else kind = wasWritten && !startsOver ? 'altered' : 'begun';
    return { kind, key, value, oldKey: key, old };
  });
}
