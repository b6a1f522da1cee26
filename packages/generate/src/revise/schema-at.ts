import {
  ANY_SHAPE,
  branchesFor,
  childOf,
  isObject,
  type Json,
  type Shape,
} from '@fieldstream/core';
import { shapeOf, type FlatSchema } from '../schema/flat';

export const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

function memberOf(branch: Shape, key: string): Shape | undefined {
  if (branch.kind === 'any') return ANY_SHAPE;
  if (branch.kind !== 'object' && branch.kind !== 'array') return undefined;
  const { named, rest } = branch.members;
  return named.get(branch.kind === 'array' ? Number(key) : key) ?? rest;
}

/**
 * What may stand at `keys` inside `value`, or undefined if the schema has no such place. Of a
 * union on the way, only the branches count that the value is in.
 */
export function schemaAt(
  schema: FlatSchema,
  value: Json | undefined,
  [key, ...rest]: readonly string[],
): FlatSchema | undefined {
  if (key === undefined) return schema;
  const shape = shapeOf(schema);
  // A tag that is itself to be written does not hold the value to its branch.
  const staying = isObject(value) && !rest.length ? { ...value, [key]: undefined } : value;
  const fitting = branchesFor(shape, staying);
  const members = (fitting.length ? fitting : shape.branches)
    .flatMap((branch) => memberOf(branch, key) ?? [])
    .map(({ keywords }) => keywords);
  if (!members.length) return undefined;
  const root = members.length === 1 ? members[0]! : { anyOf: members };
  return schemaAt({ root, defs: schema.defs }, childOf(value, key), rest);
}
