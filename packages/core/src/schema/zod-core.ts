// `zod/mini`, and Zod before 4.2, leave out their converter, and Zod is no dependency of ours.
import { isPreprocess, zodAnnotations, type ZodSchema } from './annotate';
import type { JsonSchema } from './schema';

const TYPES = /^(?:string|number|boolean|null)$/;

/** Zod keeps what `.meta()` and `.describe()` were given in one registry for all its copies. */
const metaOf = (schema: ZodSchema) =>
  (globalThis as { __zod_globalRegistry?: Map<ZodSchema, JsonSchema> }).__zod_globalRegistry?.get(
    schema,
  );

/** As much JSON Schema as guides a reader: types, members, choices and formats, but no bounds. */
export function fromZodCore(root: ZodSchema): JsonSchema {
  const $defs: Record<string, JsonSchema> = {};
  const names = new Map<ZodSchema, string>();
  const reading = new Set<ZodSchema>();

  function read(schema: ZodSchema): JsonSchema {
    if (reading.has(schema) && !names.has(schema)) names.set(schema, `Type${names.size + 1}`);
    if (names.has(schema)) return { $ref: `#/$defs/${names.get(schema)}` };
    reading.add(schema);
    const json = { ...describe(schema), ...metaOf(schema), ...zodAnnotations(schema) };
    reading.delete(schema);
    if (names.has(schema)) $defs[names.get(schema)!] = json;
    return json;
  }

  function describe({ _zod: { def, values } }: ZodSchema): JsonSchema {
    const { type, shape, catchall, innerType } = def;
    if (shape) {
      const members = Object.entries(shape);
      return {
        type,
        properties: Object.fromEntries(members.map(([key, member]) => [key, read(member)])),
        required: members.flatMap(([key, member]) => (member._zod.optin ? [] : key)),
        additionalProperties: !!catchall && catchall._zod.def.type !== 'never' && read(catchall),
      };
    }
    if (type === 'nullable') return { anyOf: [read(innerType!), { type: 'null' }] };
    if (innerType) return read(innerType);
    if (def.in) return read(isPreprocess(def) ? def.out! : def.in);
    if (def.getter) return read(def.getter());
    if (def.options) return { anyOf: def.options.map(read) };
    if (def.left) return { allOf: [read(def.left), read(def.right!)] };
    if (def.element) return { type, items: read(def.element) };
    if (def.items) {
      return { type: 'array', prefixItems: def.items.map(read), items: def.rest && read(def.rest) };
    }
    if (type === 'record') return { type: 'object', additionalProperties: read(def.valueType!) };
    if (type === 'enum' || type === 'literal') return { enum: [...values!] };
    const format = def.format ?? def.checks?.map(({ _zod }) => _zod.def.format).find(Boolean);
    if (type === 'number') return { type: format?.includes('int') ? 'integer' : type };
    if (!TYPES.test(type)) return {};
    return format
      ? { type, format: { url: 'uri', datetime: 'date-time' }[format] ?? format }
      : { type };
  }

  return { ...read(root), ...(names.size > 0 && { $defs }) };
}
