import { nodeOf, type FieldRef } from '@fieldstream/client';
import {
  childOf,
  isObject,
  resolveRef,
  toJsonSchema,
  type JsonSchema,
  type Schema,
} from '@fieldstream/core';

/**
 * A JSON Schema as a view needs it: references followed, `allOf` merged and null taken out of
 * unions. There is one Shape for each node, so a recursive schema gives a cycle of Shapes.
 */
export class Shape {
  readonly schema: JsonSchema;
  /** The branches of a union, or none. */
  readonly branches: Shape[] = [];
  readonly #find: (node: unknown) => Shape;

  private constructor(node: JsonSchema, root: JsonSchema, known: Map<unknown, Shape>) {
    known.set(node, this);
    this.#find = (child) =>
      known.get(child) ?? new Shape(isObject(child) ? child : {}, root, known);
    this.schema = flatten(node, root);
    for (const branch of branchesOf(this.schema)) {
      const shape = this.#find(branch);
      this.branches.push(...(branchesOf(shape.schema)[0] ? shape.branches : [shape]));
    }
  }

  static of(root: JsonSchema): Shape {
    if (!roots.has(root)) roots.set(root, new Shape(root, root, new Map()));
    return roots.get(root)!;
  }

  /** The JSON type, if the schema settles on one. Integers are numbers. */
  get type(): string | undefined {
    const { type, properties, items, prefixItems } = this.schema;
    const implied = properties ? 'object' : (items ?? prefixItems) ? 'array' : undefined;
    const types = new Set(
      [
        type ?? implied ?? this.choices?.map(typeOf) ?? this.branches.map((shape) => shape.type),
      ].flat(),
    );
    types.delete('null');
    const [only] = types as Set<string>;
    return types.size > 1 ? undefined : only === 'integer' ? 'number' : only;
  }

  /** The values of an enum, a literal or a union of them. */
  get choices(): unknown[] | undefined {
    const { schema, branches } = this;
    if ('const' in schema) return [schema.const];
    if (Array.isArray(schema.enum)) return schema.enum;
    const all = branches.map((branch) => branch.choices);
    return all[0] && all.every(Boolean) ? all.flat() : undefined;
  }

  /** An object's declared keys. */
  get keys(): string[] {
    return Object.keys(this.schema.properties ?? {});
  }

  /** The shape of a member or item, if the schema describes it. */
  child(key: string | number): Shape | undefined {
    const { properties, additionalProperties, prefixItems, items } = this.schema;
    const node =
      this.type === 'array'
        ? (childOf(prefixItems ?? items, +key) ?? items)
        : (childOf(properties, key) ?? additionalProperties);
    return isObject(node) ? this.#find(node) : undefined;
  }

  /** This shape, or for a union the first branch that `value` fits once its tag rules out the rest. */
  narrow(value: unknown): Shape | undefined {
    if (!this.branches[0] || this.choices) return this;
    const tags = (shape: Shape) => shape.keys.filter((key) => shape.child(key)?.choices);
    const fitting = this.branches.filter(
      (branch) =>
        branch.type === typeOf(value) &&
        tags(branch).every((key) => {
          const tag = childOf(value, key);
          return tag === undefined || branch.child(key)!.choices!.includes(tag);
        }),
    );
    if (fitting.length < 2 || !isObject(value)) return fitting[0];
    const holding = fitting.filter(({ keys }) => Object.keys(value).every((k) => keys.includes(k)));
    return holding.length === 1 ? holding[0] : undefined;
  }
}

const roots = /* @__PURE__ */ new WeakMap<JsonSchema, Shape>();

export const typeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;

function branchesOf({ anyOf, oneOf }: JsonSchema): JsonSchema[] {
  const branches = anyOf ?? oneOf;
  return Array.isArray(branches) ? branches.filter((node) => node?.type !== 'null') : [];
}

/** Merges `allOf`, and a union that has one branch left, into the node itself. */
function flatten(node: JsonSchema, root: JsonSchema, path: unknown[] = []): JsonSchema {
  if (!isObject(node) || path.includes(node)) return {};
  const { allOf, ...own } = resolveRef(root, node) as Record<string, unknown>;
  const parts = Array.isArray(allOf) ? [...allOf] : [];
  const branches = branchesOf(own);
  if (branches.length === 1) {
    parts.push(branches[0]);
    delete own.anyOf;
    delete own.oneOf;
  }
  return [...parts.map((part) => flatten(part, root, [...path, node])), own].reduce((all, part) =>
    all.properties && part.properties
      ? { ...all, ...part, properties: { ...all.properties, ...part.properties } }
      : { ...all, ...part },
  );
}

/** The shape of `field`: from `schema`, which describes the field itself, or else from its hook's. */
export function shapeOf(field: FieldRef, schema: Schema | undefined): Shape | undefined {
  const { engine, keys } = nodeOf(field);
  const root = toJsonSchema(schema ?? engine.options.schema);
  let shape = root && Shape.of(root);
  if (!schema) for (const key of keys) shape = shape?.child(key);
  return shape;
}

/** The keys that the schema names and then any others in `value`, as JSON: one value to compare. */
export function memberKeys(shape: Shape | undefined, value: unknown): string {
  return JSON.stringify([
    ...new Set([...(shape?.keys ?? []), ...Object.keys(isObject(value) ? value : {})]),
  ]);
}
