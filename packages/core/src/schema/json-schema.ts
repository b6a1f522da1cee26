import type { ZodSchema } from './annotate';
import { ownJsonSchema } from './own';
import { resolveSchema, type JsonSchema, type Schema } from './schema';
import { fromZodCore } from './zod-core';

const converted = /* @__PURE__ */ new WeakMap<object, JsonSchema>();

/**
 * The JSON Schema of what `schema` accepts, before any transform. It is undefined where none can be
 * had (Zod 3, unwrapped Valibot), or only asynchronously.
 */
export function toJsonSchema(given: Schema | undefined): JsonSchema | undefined {
  if (!given) return undefined;
  const schema = resolveSchema(given);
  const known = ownJsonSchema(schema) ?? converted.get(schema);
  if (known || !('_zod' in schema)) return known;
  return converted.set(schema, fromZodCore(schema as unknown as ZodSchema)).get(schema);
}
