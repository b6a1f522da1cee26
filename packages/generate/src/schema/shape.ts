import { childOf, isObject, type Json, type JsonSchema } from '@fieldstream/core';
import {
  expand,
  merge,
  propertiesOf,
  refName,
  requiredOf,
  type FlatSchema,
  type Nodes,
} from './flat';

/**
 * A schema as a model should see it: one spelling for each idea, aliases in place of real names,
 * and no hints. The prompt and every provider's schema are printed from it.
 */
export type Shape = { description?: string; rules?: Record<string, unknown> } & (
  | { kind: 'any' | Scalar }
  | { kind: 'enum'; values: Json[] }
  | { kind: 'array'; items: Shape }
  | { kind: 'tuple'; items: Shape[]; rest?: Shape }
  | { kind: 'object'; properties: Property[]; rest?: Shape; keys?: Shape }
  | { kind: 'union'; options: Shape[] }
  /** `cyclic`: this reference is inside the definition that it names. */
  | { kind: 'ref'; definition: Definition; cyclic: boolean }
);

type Scalar = 'string' | 'number' | 'integer' | 'boolean' | 'null';

export interface Property {
  name: string;
  required: boolean;
  shape: Shape;
}

export interface Definition {
  name: string;
  shape: Shape;
  uses: number;
}

const NUMBER_RULES = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];
const RULES: Record<string, string[]> = {
  string: ['format', 'pattern', 'minLength', 'maxLength'],
  number: NUMBER_RULES,
  integer: NUMBER_RULES,
  array: ['minItems', 'maxItems', 'uniqueItems'],
  object: ['minProperties', 'maxProperties'],
  boolean: [],
  null: [],
};

/** Zod gives every integer the safe bounds, every format a long pattern and every tuple its length. */
function isNoise(node: JsonSchema, rule: string): boolean {
  if (rule === 'pattern') return !!node.format && String(node.pattern).length > 40;
  if (rule === 'minItems' || (rule === 'maxItems' && !node.items)) {
    return node[rule] === (node.prefixItems as unknown[] | undefined)?.length;
  }
  return Math.abs(node[rule] as number) === Number.MAX_SAFE_INTEGER;
}

function rulesOf(node: JsonSchema, type: string): Record<string, unknown> {
  const rules = RULES[type]!.filter((rule) => node[rule] !== undefined && !isNoise(node, rule));
  return Object.fromEntries(rules.map((rule) => [rule, node[rule]]));
}

const firstAlias = (aliases: unknown) => [aliases].flat()[0] as string | undefined;

export const joinLines = (...lines: unknown[]): string | undefined =>
  lines.filter(Boolean).join('\n') || undefined;

const described = (shape: Shape, description: unknown): Shape =>
  description ? { ...shape, description: joinLines(description, shape.description) } : shape;

function union(shapes: Shape[]): Shape {
  const options = shapes.flatMap((shape) =>
    shape.kind === 'union' && !shape.description ? shape.options : [shape],
  );
  return options.length === 1 ? options[0]! : { kind: 'union', options };
}

/** `shape`, or null. */
export function orNull(shape: Shape): Shape {
  const { description, ...bare } = shape;
  const options = bare.kind === 'union' ? bare.options : [bare];
  if (options.some(({ kind }) => kind === 'null' || kind === 'any')) return shape;
  return { kind: 'union', options: [...options, { kind: 'null' }], description };
}

/** The definition in place of a reference to it. A reference's own description wins. */
export const opened = (shape: Shape): Shape =>
  shape.kind === 'ref'
    ? { ...shape.definition.shape, ...(shape.description && { description: shape.description }) }
    : shape;

/** Opens references that are used once. The others stay named, or output could grow exponentially. */
export const inlined = (shape: Shape): Shape =>
  shape.kind === 'ref' && shape.definition.uses === 1 ? inlined(opened(shape)) : shape;

/** True where the schema says nothing about what is inside: `{}` and `{ type: 'object' }`. */
export const isOpen = (shape: Shape): boolean =>
  shape.kind === 'any' ||
  (shape.kind === 'object' &&
    !shape.properties.length &&
    !shape.keys &&
    shape.rest?.kind === 'any');

function readEnum(node: JsonSchema): Shape {
  const all = (node.enum ?? [node.const]) as Json[];
  const spell = (value: Json) =>
    firstAlias(childOf(node['x-enum-aliases'], String(value))) ?? value;
  const meanings = all.map((value) => {
    const meaning = childOf(node['x-enum-descriptions'], String(value));
    return meaning && `${JSON.stringify(spell(value))}: ${meaning}`;
  });
  const values = all.filter((value) => value !== null).map(spell);
  if (!values.length) return { kind: 'null' };
  const shape: Shape = { kind: 'enum', values, description: joinLines(...meanings) };
  return all.includes(null) ? orNull(shape) : shape;
}

/** The name that a model is given for the property that `node` describes. */
export function aliasOf(node: JsonSchema, defs: Nodes): string | undefined {
  const { 'x-alias': alias, anyOf = [] } = expand(node, defs);
  // Zod keeps the hint inside when `.nullable()` comes after `.meta()`.
  return firstAlias(alias ?? (anyOf as JsonSchema[]).find((o) => o['x-alias'])?.['x-alias']);
}

export function shapeOf({ root, defs }: FlatSchema): Shape {
  const definitions = new Map<string, Definition>();
  const reading = new Set<string>();

  function readRef(name: string): Shape {
    let definition = definitions.get(name);
    if (!definition) {
      definitions.set(name, (definition = { name, shape: { kind: 'any' }, uses: 0 }));
      reading.add(name);
      definition.shape = read(defs[name]);
      reading.delete(name);
    }
    definition.uses++;
    return { kind: 'ref', definition, cyclic: reading.has(name) };
  }

  function readArray(node: JsonSchema): Shape {
    const [fixed, rest] = Array.isArray(node.items)
      ? [node.items, node.additionalItems]
      : [node.prefixItems as unknown[] | undefined, node.items];
    return fixed?.length
      ? { kind: 'tuple', items: fixed.map(read), rest: rest ? read(rest) : undefined }
      : { kind: 'array', items: read(rest) };
  }

  function readObject(node: JsonSchema): Shape {
    const required = new Set(requiredOf(node));
    const properties = Object.entries(propertiesOf(node)).map(([key, child]) => ({
      name: aliasOf(child, defs) ?? key,
      required: required.has(key),
      shape: read(child),
    }));
    const others = Object.values((node.patternProperties ?? {}) as Nodes) as unknown[];
    const additional = node.additionalProperties ?? (!node.properties && !others.length);
    if (additional) others.push(additional);
    const keys = node.propertyNames ? read(node.propertyNames) : undefined;
    return {
      kind: 'object',
      properties,
      rest: others.length ? union(others.map(read)) : undefined,
      keys: keys?.kind === 'string' ? undefined : keys,
    };
  }

  function readKind(node: JsonSchema): Shape {
    if (node.$ref) return readRef(refName(node));
    if (node.allOf) {
      // A lone part may be a recursive reference, which cannot be merged in.
      const { allOf, ...own } = node as JsonSchema & { allOf: JsonSchema[] };
      return allOf.length === 1 && !own.properties
        ? read(merge(allOf[0]!, own))
        : read(expand(node, defs));
    }
    if (node.enum || 'const' in node) return readEnum(node);
    const { anyOf, oneOf, ...shared } = node;
    const options = (anyOf ?? oneOf) as JsonSchema[] | undefined;
    if (options) {
      const share = (option: JsonSchema) =>
        merge(shared, shared.properties ? expand(option, defs) : option);
      return union(options.map((option) => read(share(option))));
    }
    const implied = node.properties ? 'object' : (node.items ?? node.prefixItems) ? 'array' : [];
    const types = ([node.type ?? implied].flat() as string[]).filter((t) =>
      Object.hasOwn(RULES, t),
    );
    const readType = (type: string): Shape => ({
      ...(type === 'array'
        ? readArray(node)
        : type === 'object'
          ? readObject(node)
          : { kind: type as Scalar }),
      rules: rulesOf(node, type),
    });
    return types.length ? union(types.map(readType)) : { kind: 'any' };
  }

  function read(node: unknown): Shape {
    if (!isObject(node)) return { kind: 'any' };
    const { description, nullable, ...rest } = node;
    const shape = described(readKind(rest), description);
    return nullable ? orNull(shape) : shape;
  }

  return read(root);
}

/** Rules in words, for a comment or a description. */
export const describeRules = (rules: Record<string, unknown> = {}): string =>
  Object.entries(rules)
    .map(([key, value]) => `${key} ${value}`)
    .join(', ');
