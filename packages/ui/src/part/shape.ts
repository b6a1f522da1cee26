import { nodeOf, type FieldRef } from '@fieldstream/client';
import { isObject, Shape, toJsonSchema, type Schema } from '@fieldstream/core';
import { useCallback, useSyncExternalStore } from 'react';

/** The shape of `field`: from `schema`, which describes the field itself, or else from its hook's. */
export function shapeOf(field: FieldRef, schema: Schema | undefined): Shape | undefined {
  const { engine, keys } = nodeOf(field);
  const root = toJsonSchema(schema ?? engine.options.schema);
  let shape = root && Shape.of(root);
  if (!schema) for (const key of keys) shape = shape?.child(key);
  return shape;
}

/** `shapeOf`, kept current: a hook hands a new schema to its store only after it has rendered. */
export function useShape(field: FieldRef, schema?: Schema): Shape | undefined {
  const { onSchemaChange } = nodeOf(field).engine;
  const subscribe = useCallback(
    (listener: () => void) => {
      onSchemaChange.add(listener);
      return () => void onSchemaChange.delete(listener);
    },
    [onSchemaChange],
  );
  const read = () => shapeOf(field, schema);
  return useSyncExternalStore(subscribe, read, read);
}

/** The keys that the schema names, and then any others in `value`. */
export const keysOf = (shape: Shape | undefined, value: unknown): string[] => [
  ...new Set([...(shape?.keys ?? []), ...Object.keys(isObject(value) ? value : {})]),
];

type Bound = 'minItems' | 'maxItems' | 'minLength' | 'maxLength';

/** A limit that the schema sets, or else the widest that there can be. */
export function boundOf(shape: Shape | undefined, name: Bound): number {
  const bound = shape?.schema[name];
  if (typeof bound === 'number') return bound;
  return name.startsWith('min') ? 0 : Infinity;
}
