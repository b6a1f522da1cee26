import { childOf, equalJson, isObject, type Json, type JsonObject } from '../json';
import { pairItems } from './pair';

type Maybe = Json | undefined;

/** Carries the change from `before` to `after` over to an edited `before`. In a clash, it wins. */
export function mergeChange(before: Maybe, after: Maybe, edited: Maybe): Maybe {
  if (equalJson(before, after)) return edited;
  if (isObject(before) && isObject(after) && isObject(edited)) {
    const merged: JsonObject = {};
    for (const key of Object.keys({ ...edited, ...after })) {
      const member = mergeChange(childOf(before, key), childOf(after, key), childOf(edited, key));
      if (member !== undefined) merged[key] = member;
    }
    return merged;
  }
  const areLists = Array.isArray(before) && Array.isArray(after) && Array.isArray(edited);
  if (!areLists || edited.length !== before.length) return after;
  return pairItems(before, after).map((from, index) =>
    from === undefined ? after[index]! : mergeChange(before[from], after[index], edited[from])!,
  );
}
