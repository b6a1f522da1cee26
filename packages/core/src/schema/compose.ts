// Takes one JSON Schema node apart: `$ref`, `allOf`, unions and lists of types.
import { isObject } from '../json';
import { targetOf } from './ref';
import type { JsonSchema } from './schema';

/** Keywords that say something about a place, and nothing about which values fit it. */
const ANNOTATION = /^(?:title|description|default|examples|deprecated|defin|discrim|\$|x-)/;

export const listOf = <T>(value: unknown): T[] => [value ?? []].flat() as T[];

const constraintsOf = (schema: JsonSchema): JsonSchema =>
  Object.fromEntries(Object.entries(schema).filter(([keyword]) => !ANNOTATION.test(keyword)));

const constrains = (schema: JsonSchema) => Object.keys(constraintsOf(schema)).length > 0;

/** What fits both. Where they set the same keyword, `b` wins. */
export function mergeSchemas(a: JsonSchema, b: JsonSchema): JsonSchema {
  const merged: Record<string, unknown> = { ...a, ...b };
  if (a.properties && b.properties) merged.properties = { ...a.properties, ...b.properties };
  if (a.required && b.required) merged.required = [...new Set([a.required, b.required].flat())];
  const [first, second] = [a.anyOf ?? a.oneOf, b.anyOf ?? b.oneOf];
  if (first && second) {
    delete merged.oneOf;
    merged.anyOf = listOf(first).map((option) => ({ allOf: [option, { anyOf: second }] }));
  }
  return merged;
}

/**
 * `node` with its `allOf` merged in. A `$ref` stays if only annotations stand beside it, so that a
 * definition is read once. `opened` gathers the nodes that were merged, and none is merged twice.
 */
export function compose(root: JsonSchema, node: unknown, opened: Set<unknown>): JsonSchema {
  const merge = (part: unknown, keepRef: boolean): JsonSchema => {
    if (!isObject(part) || opened.has(part)) return {};
    const { allOf, $ref, ...own } = part;
    const parts = listOf(allOf);
    if (!parts.length && !$ref) return part;
    const alone = keepRef && !constrains(own) && parts.length === ($ref ? 0 : 1);
    if (alone && $ref) return part;
    opened.add(part);
    if ($ref) parts.unshift(targetOf(root, String($ref)));
    return [...parts.map((each) => merge(each, alone)), own].reduce(mergeSchemas);
  };
  return merge(node, true);
}

/** The options of a union, in any of its spellings. Each has the constraints that they share. */
export function optionsOf(schema: JsonSchema): unknown[] | undefined {
  const { anyOf, oneOf, nullable, ...own } = schema;
  const shared = constraintsOf(own);
  const union = anyOf ?? oneOf;
  const values = valuesOf(schema);
  const orNull = nullable === true || values?.includes(null) ? [{ type: 'null' }] : [];
  if (values) {
    const others = values.filter((value) => value !== null);
    const bare = { ...own, enum: others, description: undefined };
    return orNull.length ? [...(others.length ? [bare] : []), ...orNull] : undefined;
  }
  if (Array.isArray(union)) {
    const share = (option: unknown) => (constrains(shared) ? { allOf: [shared, option] } : option);
    return [...union.filter(Boolean).map(share), ...orNull];
  }
  if (!Array.isArray(own.type) && !orNull.length) return undefined;
  return [...[own.type].flat().map((type) => ({ ...shared, type })), ...orNull];
}

export const valuesOf = (schema: JsonSchema): unknown[] | undefined =>
  'const' in schema ? [schema.const] : Array.isArray(schema.enum) ? schema.enum : undefined;
