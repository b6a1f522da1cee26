import {
  isAiSdkSchema,
  isStandardSchema,
  resolveSchema,
  type JsonSchema,
  type Schema,
} from './schema';

interface Converter {
  jsonSchema?: { input(options: object): JsonSchema };
}

interface ZodNode {
  zodSchema: { _zod: { def: { type: string } } };
  jsonSchema: object;
}

/** JSON has no dates: they travel as ISO text, and `x-date` asks `validate` to revive them. */
const date = { type: 'string', format: 'date-time', 'x-date': true };

/** Makes each library describe what it can, where by default it would throw. */
const libraryOptions = {
  // Zod
  unrepresentable: 'any',
  override: (node: ZodNode) =>
    node.zodSchema._zod.def.type === 'date' && Object.assign(node.jsonSchema, date),
  // Valibot
  errorMode: 'ignore',
  overrideSchema: (node: { valibotSchema: { type: string } }) =>
    node.valibotSchema.type === 'date' ? { ...date } : undefined,
  // ArkType
  fallback: { date: () => ({ ...date }), default: (node: { base: object }) => node.base },
};

const cache = new WeakMap<object, JsonSchema | undefined>();

/**
 * The JSON Schema of what `schema` accepts, before any transform. It is undefined where the
 * library gives none (Zod 3, unwrapped Valibot) or gives it only asynchronously.
 */
export function toJsonSchema(given: Schema | undefined): JsonSchema | undefined {
  if (!given) return undefined;
  const schema = resolveSchema(given);
  if (!cache.has(schema)) {
    let json: JsonSchema | undefined;
    try {
      json = isStandardSchema(schema)
        ? (schema['~standard'] as Converter).jsonSchema?.input({
            target: 'draft-2020-12',
            libraryOptions,
          })
        : ((isAiSdkSchema(schema) ? schema.jsonSchema : schema) as JsonSchema);
    } catch {
      // Such a schema still validates; it only cannot guide the parser.
    }
    cache.set(schema, typeof json?.then === 'function' ? undefined : json);
  }
  return cache.get(schema);
}
