import { childOf, isObject, typeOf, type Json } from '../json';
import type { Shape } from './shape';

/** The branches of `shape` that `value` may belong to, by its type and by the tags it has so far. */
export function branchesFor(shape: Shape, value: unknown): Shape[] {
  const allows = (branch: Shape, key: string) => {
    const tag = childOf(value, key);
    const member = branch.child(key);
    if (tag === null && member?.has('null')) return true;
    return tag === undefined || (member?.choices?.includes(tag as Json) ?? true);
  };
  return shape.branches.filter(
    (branch) => branch.type === typeOf(value) && branch.keys.every((key) => allows(branch, key)),
  );
}

/** `shape` itself, or for a union the branch that `value` fits, once that rules out the rest. */
export function narrow(shape: Shape, value: unknown): Shape | undefined {
  if (shape.only || shape.choices) return shape;
  const fitting = branchesFor(shape, value);
  if (fitting.length < 2 || !isObject(value)) return fitting[0];
  const holding = fitting.filter(({ keys }) => Object.keys(value).every((k) => keys.includes(k)));
  return holding.length === 1 ? holding[0] : undefined;
}
