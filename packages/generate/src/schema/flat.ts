import {
  isObject,
  quote,
  Shape,
  splitPointer,
  toJsonSchema,
  valueAt,
  type JsonSchema,
  type Schema,
} from '@fieldstream/core';
import * as ai from 'ai';

export type Nodes = Record<string, JsonSchema>;

/** A schema whose every `$ref` is `#/$defs/<name>`, so that any part of it can be moved. */
export interface FlatSchema {
  root: JsonSchema;
  defs: Nodes;
}

const REF = '#/$defs/';
const DROPPED = new Set(['$defs', 'definitions', '$schema', '$id']);
/** Keywords that hold schemas by name, and keywords that hold a schema or a list of them. */
const BY_NAME = /^(properties|patternProperties|dependentSchemas)$/;
const NESTED =
  /^((all|any|one)Of|items|prefixItems|additional(Items|Properties)|propertyNames|contains|not|if|then|else)$/;

export const mapValues = <A, B>(
  record: Record<string, A>,
  map: (value: A) => B,
): Record<string, B> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));

export const propertiesOf = (node: JsonSchema): Nodes => (node.properties ?? {}) as Nodes;
export const requiredOf = (node: JsonSchema): string[] =>
  Array.isArray(node.required) ? node.required : [];
export const refName = (node: JsonSchema): string => (node.$ref as string).slice(REF.length);
export const refTo = (name: string): JsonSchema => ({ $ref: REF + name });

function jsonSchemaOf(schema: Schema | undefined): JsonSchema | undefined {
  const own = toJsonSchema(schema);
  if (own || !schema) return own;
  try {
    // The AI SDK brings a converter for Zod 3, which has none of its own.
    const converted = ai.asSchema(schema as ai.FlexibleSchema).jsonSchema;
    return 'then' in converted ? undefined : (converted as JsonSchema);
  } catch {
    return undefined;
  }
}

/**
 * Gathers the definitions of `schema` in one place. A `$ref` is looked up from the inside out,
 * because schemas that were pasted together, such as MCP tools' inputs, each bring their own
 * `$defs`. A schema that has no JSON Schema becomes `{}`.
 */
export function flatten(schema: Schema | undefined): FlatSchema {
  const top = jsonSchemaOf(schema) ?? {};
  const defs: Nodes = Object.create(null);
  const names = new Map<unknown, string>();

  function hoist(ref: string, scopes: JsonSchema[]): unknown {
    const keys = ref.startsWith('#/') ? splitPointer(decodeURIComponent(ref.slice(1))) : [];
    const at = scopes.findIndex((scope) =>
      keys.length ? valueAt(scope, keys) !== undefined : ref === '#' || ref === scope.$id,
    );
    if (at < 0) throw new TypeError(`The schema's $ref ${quote(ref)} points to nothing in it.`);
    const target = valueAt(scopes[at], keys);
    if (!names.has(target)) {
      const stem = (keys.at(-1) ?? 'Root').replace(/^__schema/, 'Type').replace(/\W/g, '_');
      let name = stem.replace(/^(?![A-Za-z])/, 'Type');
      for (let count = 2; name in defs; count++) name = `${stem}${count}`;
      names.set(target, name);
      defs[name] = {};
      defs[name] = copy(target, scopes.slice(at)) as JsonSchema;
    }
    return REF + names.get(target);
  }

  function copy(node: unknown, outer: JsonSchema[]): unknown {
    if (Array.isArray(node)) return node.map((item) => copy(item, outer));
    if (!isObject(node)) return node;
    const scopes = Object.keys(node).some((key) => DROPPED.has(key)) ? [node, ...outer] : outer;
    const copyKeyword = (key: string, value: unknown) => {
      if (key === '$ref') return hoist(String(value), scopes);
      if (BY_NAME.test(key)) return mapValues(value as Nodes, (child) => copy(child, scopes));
      return NESTED.test(key) ? copy(value, scopes) : value;
    };
    return Object.fromEntries(
      Object.entries(node)
        .filter(([key, value]) => !DROPPED.has(key) && value !== undefined)
        .map(([key, value]) => [key, copyKeyword(key, value)]),
    );
  }

  return { root: copy(top, [top]) as JsonSchema, defs };
}

/** The plain JSON Schema again. */
export const assemble = ({ root, defs }: FlatSchema): JsonSchema =>
  Object.keys(defs).length ? { ...root, $defs: { ...defs } } : root;

/** An object that holds `schema` under `key`. */
export const wrap = ({ root, defs }: FlatSchema, key: string): FlatSchema => ({
  root: { type: 'object', properties: { [key]: root }, required: [key] },
  defs,
});

export const shapeOf = ({ root, defs }: FlatSchema): Shape => Shape.of({ $defs: defs }).at(root);

/** The schema with its real names alone. */
export const withoutAliases = (schema: FlatSchema): FlatSchema =>
  JSON.parse(JSON.stringify(schema), (key, value) =>
    key === 'x-alias' || key === 'x-enum-aliases' ? undefined : value,
  );
