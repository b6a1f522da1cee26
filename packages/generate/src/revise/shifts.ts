import { within, type Keys } from '../fields/paths';

/** A model counts in the value that it was shown. This follows its paths through its own edits. */
export interface Shifts {
  /** Where the value that was at `keys` is now, or undefined if it has been removed. */
  follow(keys: Keys): Keys | undefined;
  /** The index now of the gap in a list that was before the item at `keys`. */
  gapBefore(keys: Keys): number;
  /** Notes a removal (`from`), an insertion (`to`) or a move (both), in the places of the moment. */
  note(from: Place | undefined, to: Place | undefined): void;
  /** Notes that what the model calls `path` was written anew at `keys`. It now counts in that. */
  noteWritten(path: Keys, keys: Keys): void;
}

export interface Place {
  keys: Keys;
  inList: boolean;
}

/** `keys`, after an item came into (1) or left (-1) the list at `place`. */
function shifted(keys: Keys, place: Place | undefined, step: 1 | -1): Keys {
  if (!place?.inList) return keys;
  const depth = place.keys.length - 1;
  if (!within(keys, place.keys.slice(0, depth))) return keys;
  const [index, changed] = [Number(keys[depth]), Number(place.keys[depth])];
  const isBehind = step > 0 ? index >= changed : index > changed;
  return isBehind ? keys.with(depth, String(index + step)) : keys;
}

export function createShifts(): Shifts {
  const changes: [from: Place | undefined, to: Place | undefined][] = [];
  const written: { path: Keys; keys: Keys; since: number }[] = [];

  function follow(start: Keys, isGap: boolean): Keys | undefined {
    const holder = isGap ? start.slice(0, -1) : start;
    const base = written.findLast(({ path }) => within(holder, path));
    let keys = base ? [...base.keys, ...start.slice(base.path.length)] : start;
    for (const [from, to] of changes.slice(base?.since)) {
      const staysBehind = isGap && from?.keys.length === keys.length;
      if (from && within(keys, from.keys) && !staysBehind) {
        if (!to) return undefined;
        keys = [...to.keys, ...keys.slice(from.keys.length)];
      } else {
        keys = shifted(shifted(keys, from, -1), to, 1);
      }
    }
    return keys;
  }

  return {
    follow: (keys) => follow(keys, false),
    gapBefore: (keys) => Number(follow(keys, true)?.at(-1)),
    note: (from, to) => void changes.push([from, to]),
    noteWritten: (path, keys) => void written.push({ path, keys, since: changes.length }),
  };
}

/** Where `keys` is once the value at `from` has been taken out. */
export const afterRemoval = (keys: Keys, from: Place): Keys => shifted(keys, from, -1);
