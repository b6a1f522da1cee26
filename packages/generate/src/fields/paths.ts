import { childOf, joinPointer, type Json, type JsonSchema, type Shape } from '@fieldstream/core';
import { propertiesOf, requiredOf, shapeOf, type FlatSchema, type Nodes } from '../schema/flat';

/** A place in the value, as its keys. Keys may contain dots, so paths are never split blindly. */
export type Keys = readonly string[];

export const dotted = (keys: Keys): string => keys.join('.');
export const pointerOf = (keys: Keys): string => keys.reduce<string>(joinPointer, '');

/** True if `keys` is `outer` or lies inside it. */
export const within = (keys: Keys, outer: Keys): boolean =>
  outer.every((key, i) => key === keys[i]);
export const overlaps = (a: Keys, b: Keys): boolean => within(a, b) || within(b, a);

/** The one object that `node` describes, null aside. */
export function objectOf(node: JsonSchema, defs: Nodes): JsonSchema | undefined {
  const shape = shapeOf({ root: node, defs });
  return shape.only?.keywords.properties ? shape.schema : undefined;
}

/** Every object that `shape` may be or may list. */
function objectsIn(shape: Shape, depth = 0): JsonSchema[] {
  return shape.branches.flatMap((branch) =>
    branch.kind === 'array' && depth < 8
      ? objectsIn(branch.members.rest!, depth + 1)
      : [branch.keywords],
  );
}

/** The keys of a dotted path. With `across`, it may pass through arrays and unions. */
export function findPath(
  { root, defs }: FlatSchema,
  path: string,
  across: boolean,
): Keys | undefined {
  for (const object of across ? objectsIn(shapeOf({ root, defs })) : [objectOf(root, defs) ?? {}]) {
    const properties = propertiesOf(object);
    if (Object.hasOwn(properties, path)) return [path];
    for (const [key, child] of Object.entries(properties)) {
      const rest =
        path.startsWith(`${key}.`) &&
        findPath({ root: child, defs }, path.slice(key.length + 1), across);
      if (rest) return [key, ...rest];
    }
  }
  return undefined;
}

/** The deepest object around `keys` that has to be there even if it is empty. */
export function requiredParent({ root, defs }: FlatSchema, [key, ...rest]: Keys): Keys {
  const object = objectOf(root, defs)!;
  if (!rest.length || !requiredOf(object).includes(key!)) return [];
  return [key!, ...requiredParent({ root: propertiesOf(object)[key!]!, defs }, rest)];
}

/** The value under `keys`. Across an array, it is the list of what the items have there. */
export function pluck(value: Json | undefined, keys: Keys): Json | undefined {
  if (!keys.length || value === undefined) return value;
  if (!Array.isArray(value)) return pluck(childOf(value, keys[0]!), keys.slice(1));
  return value.map((item) => pluck(item, keys)).filter((found) => found !== undefined);
}
