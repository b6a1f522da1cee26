import { childOf, isContainer, type Json } from '../json';
import { resolveRef } from './ref';
import type { JsonSchema } from './schema';

/** `value` with a Date for each ISO string that the schema marks `x-date`. Copies, never changes. */
export function reviveDates(root: JsonSchema | undefined, value: Json): unknown {
  if (!root || !JSON.stringify(root).includes('"x-date"')) return value;

  /** Every schema that may describe one place, with unions opened. */
  function expand(schemas: unknown[]): JsonSchema[] {
    const all = new Set(schemas);
    const found: JsonSchema[] = [];
    for (const each of all) {
      if (!isContainer(each)) continue;
      const schema = resolveRef(root!, each as JsonSchema);
      found.push(schema);
      for (const branch of [schema.anyOf, schema.oneOf, schema.allOf].flat()) all.add(branch);
    }
    return found;
  }

  function revive(candidates: unknown[], value: Json): unknown {
    const schemas = expand(candidates).filter((schema) => !hasOtherTag(schema, value));
    if (typeof value === 'string') {
      return schemas.some((schema) => schema['x-date']) && isIsoDate(value)
        ? new Date(value)
        : value;
    }
    if (!isContainer(value) || !schemas.length) return value;
    if (Array.isArray(value)) {
      const itemSchemas = (i: number) => schemas.map((s) => childOf(s.prefixItems, i) ?? s.items);
      return value.map((item, i) => revive(itemSchemas(i), item));
    }
    const memberSchemas = (key: string) =>
      schemas.map((s) => childOf(s.properties, key) ?? s.additionalProperties);
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => [key, revive(memberSchemas(key), member)]),
    );
  }
  return revive([root], value);
}

/** True for a branch of a discriminated union that `value` does not belong to. */
const hasOtherTag = (schema: JsonSchema, value: Json) =>
  Object.entries(schema.properties ?? {}).some(([key, property]) => {
    const [tag, given] = [childOf(property, 'const'), childOf(value, key)];
    return tag !== undefined && given !== undefined && tag !== given;
  });

function isIsoDate(text: string): boolean {
  const day = /^\d{4}-\d\d-\d\d(?=$|[T ]\d)/.exec(text)?.[0];
  // Date would roll 30 February over into March.
  return !!day && !isNaN(Date.parse(text)) && new Date(day).toJSON()?.slice(0, 10) === day;
}
