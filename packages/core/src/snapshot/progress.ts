import { isContainer, typeOf, type Json } from '../json';
import type { Patch } from '../patch/patch';
import { joinPointer } from '../patch/pointer';
import { isBlank, isPlaceholder } from './blank';
import { changesOf, type Change } from './changes';
import { moveEdge, NO_EDGE, type Edge } from './edge';
import { expectedAt, fits, grows, isWholeChoice, opens, type Expected } from './expected';
import { couldGrowInto } from './pair';

/** A value that is not finished. One that is has no Progress, and is shown as it is. */
export interface Progress {
  /**
   * - `ahead`: a blank that the writer has not reached.
   * - `open`: being written.
   * - `unfit`: left behind with a wrong type, for a later snapshot or the final validation.
   */
  stage: 'ahead' | 'open' | 'unfit';
  /** What readers get. It is undefined while the value is held back. */
  shown: Json | undefined;
  /** Of a container that is shown: its unfinished members. */
  members?: Map<string, Progress>;
  edge?: Edge;
}

/** A place in the value, and the list that collects `done` patches. */
export interface Place {
  path: string;
  expected: Expected;
  done: Patch[];
}

const AHEAD: Progress = { stage: 'ahead', shown: undefined };
const HELD: Progress = { stage: 'open', shown: undefined };
const HIDDEN: Progress = { stage: 'unfit', shown: undefined };

const placeOf = ({ path, expected, done }: Place, container: Json, key: string): Place => ({
  path: joinPointer(path, key),
  expected: expectedAt(expected, container, key),
  done,
});

/** Follows a value that is being written. `before` and `last` are from the snapshot before. */
export function advance(
  place: Place,
  value: Json,
  before: Json | undefined,
  last: Progress | undefined,
): Progress {
  if (!isContainer(value)) return { stage: 'open', shown: scalarSoFar(place.expected, value) };
  if (!opens(place.expected, value) || (place.path && isPlaceholder(value))) return HELD;

  const wasShown = typeOf(before) === typeOf(value) && (!last || last.members);
  if (!wasShown) return advanceMembers(place, value, changesOf(undefined, value), undefined);
  return advanceMembers(place, value, changesOf(before, value), last);
}

function scalarSoFar(expected: Expected, value: Json): Json | undefined {
  if (typeof value === 'boolean') return fits(expected, value) ? value : undefined;
  if (typeof value !== 'string' || !grows(expected, value)) return undefined;
  // A source that decodes escapes may stop between the two halves of an emoji.
  return /[\ud800-\udbff]/.test(value.slice(-1)) ? value.slice(0, -1) : value;
}

function advanceMembers(
  place: Place,
  container: Json,
  changes: Change[],
  last: Progress | undefined,
): Progress {
  const progressOf = (oldKey: string | undefined) =>
    oldKey === undefined ? undefined : last?.members?.get(oldKey);
  const isOpen = (oldKey: string) => progressOf(oldKey)?.stage === 'open';
  const { edge, wrote } = moveEdge(last?.edge ?? NO_EDGE, changes, isOpen);
  const isAhead = ({ kind, oldKey }: Change) =>
    kind === 'blank' || (kind === 'same' && progressOf(oldKey) === AHEAD);
  let reached = changes.length;
  while (reached > 0 && isAhead(changes[reached - 1]!)) reached--;

  function follow(change: Change, index: number): Progress | undefined {
    const { kind, key, value, old } = change;
    const progress = progressOf(change.oldKey);
    const here = () => placeOf(place, container, key);
    if (isAhead(change)) return index < reached && !edge.parallel ? leave(here(), value) : AHEAD;

    const isLeft = wrote && key !== edge.key && !edge.parallel;
    if (kind === 'same')
      return isLeft && progress?.stage === 'open' ? leave(here(), value) : progress;
    const wentBack = kind === 'altered' && change.oldKey !== last?.edge?.key;
    if (wentBack ? isSetWhole(here().expected, change) : isLeft) return leave(here(), value);
    return advance(here(), value, old, progress);
  }

  const members = new Map<string, Progress>();
  changes.forEach((change, index) => {
    const progress = follow(change, index);
    if (progress) members.set(change.key, progress);
  });
  return { stage: 'open', shown: visible(container, members), members, edge };
}

/** A counter or a status that takes another value, as opposed to one whose text is growing. */
function isSetWhole(expected: Expected, { old, value }: Change): boolean {
  // Nought may be a default that is being written over.
  if (old === 0 || (old !== undefined && couldGrowInto(old, value))) return false;
  return typeof value === 'number' || isWholeChoice(expected, value);
}

/** Finishes a value that the writer has moved past, or as much of it as is of the right type. */
function leave(place: Place, value: Json): Progress | undefined {
  if (!fits(place.expected, value)) {
    return isContainer(value) && !isBlank(value) ? leaveMembers(place, value) : HIDDEN;
  }
  markDone(place.path, value, place.done);
}

export function leaveMembers(place: Place, container: Json): Progress {
  if (!opens(place.expected, container)) return HIDDEN;
  const members = new Map<string, Progress>();
  for (const [key, value] of Object.entries(container!)) {
    const progress = leave(placeOf(place, container, key), value);
    if (progress) members.set(key, progress);
  }
  return { stage: 'unfit', shown: visible(container, members), members };
}

/** Numbers, booleans and null are complete on arrival, and need no patch. */
export function markDone(path: string, value: Json, done: Patch[]): void {
  if (typeof value === 'string' || isContainer(value)) done.push({ op: 'done', path });
}

/** A container with its unfinished members as they are shown. */
function visible(container: Json, members: Map<string, Progress>): Json {
  if (members.size === 0) return container;
  if (Array.isArray(container)) {
    const list = [...container];
    for (const [key, { shown }] of [...members].reverse()) {
      // A list has no holes, so only its last items can be held back.
      if (shown !== undefined) list[Number(key)] = shown;
      else if (Number(key) === list.length - 1) list.pop();
    }
    return list;
  }
  const object: Record<string, Json> = {};
  for (const [key, value] of Object.entries(container!)) {
    const shown = members.has(key) ? members.get(key)!.shown : value;
    if (shown !== undefined) object[key] = shown;
  }
  return object;
}
