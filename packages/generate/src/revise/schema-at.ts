import { childOf, equalJson, isObject, type Json, type JsonSchema } from '@fieldstream/core';
import { expand, optionsOf, propertiesOf, type FlatSchema, type Nodes } from '../schema/flat';

export const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

/** False if `option` is of another type than `value`, or one of its tags says that it is not. */
function mayDescribe(option: JsonSchema, value: Json | undefined, defs: Nodes): boolean {
  const type = Array.isArray(value) ? 'array' : 'object';
  if (option.type && ![option.type].flat().includes(type)) return false;
  return Object.entries(propertiesOf(option)).every(([key, property]) => {
    const node = expand(property, defs);
    const allowed = ('const' in node ? [node.const] : node.enum) as Json[] | undefined;
    const tag = childOf(value, key);
    return !allowed || tag === undefined || allowed.some((each) => equalJson(each, tag));
  });
}

function itemOf(node: JsonSchema, index: number): unknown {
  const [fixed = [], rest] = Array.isArray(node.items)
    ? [node.items, node.additionalItems]
    : [node.prefixItems as unknown[] | undefined, node.items];
  return fixed[index] ?? rest ?? true;
}

function memberOf(node: JsonSchema, key: string): unknown {
  const patterns = Object.entries((node.patternProperties ?? {}) as Nodes);
  return (
    childOf(node.properties, key) ??
    patterns.find(([pattern]) => new RegExp(pattern, 'u').test(key))?.[1] ??
    node.additionalProperties ??
    !node.properties
  );
}

/**
 * What may stand at `keys` inside `value`, or undefined if the schema has no such place. Of a
 * union on the way, only the branches count that the value is in.
 */
export function schemaAt(
  { root, defs }: FlatSchema,
  value: Json | undefined,
  [key, ...rest]: readonly string[],
): FlatSchema | undefined {
  if (key === undefined) return { root, defs };
  const options = optionsOf(root, defs);
  const fitting = options.filter((option) => mayDescribe(option, value, defs));
  const children = (fitting.length ? fitting : options)
    .map((option) => (Array.isArray(value) ? itemOf(option, Number(key)) : memberOf(option, key)))
    .filter((child) => child !== false)
    .map((child): JsonSchema => (isObject(child) ? child : {}));
  if (!children.length) return undefined;
  const child = children.length === 1 ? children[0]! : { anyOf: children };
  return schemaAt({ root: child, defs }, childOf(value, key), rest);
}
