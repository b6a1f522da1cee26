import { childOf, equalJson, isObject, type Json, type JsonObject } from '../json';
import { couldGrowInto, pairItems } from './pair';

type Maybe = Json | undefined;

/** Carries the change from `before` to `after` over to an edited `before`. In a clash, it wins. */
export function mergeChange(before: Maybe, after: Maybe, edited: Maybe): Maybe {
  if (equalJson(before, after)) return edited;
  if (isObject(before) && isObject(after) && isObject(edited)) {
    if (isAnother(before, after)) return after;
    const merged: JsonObject = {};
    for (const key of Object.keys({ ...edited, ...after })) {
      const member = mergeChange(childOf(before, key), childOf(after, key), childOf(edited, key));
      if (member !== undefined) merged[key] = member;
    }
    return merged;
  }
  const areLists = Array.isArray(before) && Array.isArray(after) && Array.isArray(edited);
  if (!areLists || edited.length !== before.length) return after;
  // The reader may have put the items in another order.
  const edits = new Map(pairItems(before, edited).map((from, at) => [from ?? at, edited[at]]));
  return pairItems(before, after).map((from, index) =>
    edits.has(from!) ? mergeChange(before[from!], after[index], edits.get(from!))! : after[index]!,
  );
}

/** True if its `id` shows that the source has gone on to another record, which has no edits. */
function isAnother({ id: old }: JsonObject, { id }: JsonObject): boolean {
  if (old === undefined || old === null || equalJson(old, id)) return false;
  return typeof old !== 'string' || !couldGrowInto(old, id);
}
