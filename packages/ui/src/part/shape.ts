import { nodeOf, type FieldRef } from '@fieldstream/client';
import { isObject, Shape, toJsonSchema, type Schema } from '@fieldstream/core';

/** The shape of `field`: from `schema`, which describes the field itself, or else from its hook's. */
export function shapeOf(field: FieldRef, schema: Schema | undefined): Shape | undefined {
  const { engine, keys } = nodeOf(field);
  const root = toJsonSchema(schema ?? engine.options.schema);
  let shape = root && Shape.of(root);
  if (!schema) for (const key of keys) shape = shape?.child(key);
  return shape;
}

/** The keys that the schema names and then any others in `value`, as JSON: one value to compare. */
export function memberKeys(shape: Shape | undefined, value: unknown): string {
  return JSON.stringify([
    ...new Set([...(shape?.keys ?? []), ...Object.keys(isObject(value) ? value : {})]),
  ]);
}
