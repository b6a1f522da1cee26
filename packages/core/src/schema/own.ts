import { BIGINT, DATE, LENIENT, zodAnnotations, type ZodSchema } from './annotate';
import { isAiSdkSchema, isStandardSchema, type JsonSchema, type Schema } from './schema';

interface Converter {
  jsonSchema?: { input(options: object): JsonSchema };
}

interface ValibotNode {
  valibotSchema: { type: string };
  jsonSchema: JsonSchema;
}

/** Makes each library describe what it can, where by default it would throw. */
const libraryOptions = {
  // Zod
  unrepresentable: 'any',
  override: (node: { zodSchema: ZodSchema; jsonSchema: object }) =>
    Object.assign(node.jsonSchema, zodAnnotations(node.zodSchema)),
  // Valibot
  errorMode: 'ignore',
  overrideSchema: ({ valibotSchema, jsonSchema }: ValibotNode) => {
    const special = { date: DATE, bigint: BIGINT }[valibotSchema.type];
    return 'fallback' in valibotSchema ? { ...(special ?? jsonSchema), ...LENIENT } : special;
  },
  // ArkType
  fallback: {
    date: () => ({ ...DATE }),
    default: (node: { base: object; domain?: string }) =>
      node.domain === 'bigint' ? { ...BIGINT } : node.base,
  },
};

const cache = new WeakMap<object, JsonSchema | undefined>();

/** The JSON Schema that a schema gives of itself, if it does so without a wait. Never throws. */
export function ownJsonSchema(schema: Schema): JsonSchema | undefined {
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
