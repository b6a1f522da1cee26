import { childOf, isObject, typeOf, type Json } from '../json';
import { compose, listOf, mergeSchemas, optionsOf, valuesOf } from './compose';
import { targetOf } from './ref';
import type { JsonSchema } from './schema';

const TYPES = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'] as const;

/** What a node says at its top. `ref` and `union` stand for their `parts`. */
export type ShapeKind = (typeof TYPES)[number] | 'enum' | 'any' | 'ref' | 'union';

export interface Members {
  /** An object's properties, or a tuple's items by index. */
  named: Map<string | number, Shape>;
  /** For all other keys or items. It is undefined for an object that takes no other keys. */
  rest: Shape | undefined;
  required: string[];
}

/** One document, and the shape of each of its nodes. */
interface Document {
  root: JsonSchema;
  shapes: Map<unknown, Shape>;
}

const documents = /* @__PURE__ */ new WeakMap<JsonSchema, Document>();

/**
 * The one reading of a JSON Schema: what a place in a value may hold. There is one Shape for each
 * node, made on first use, so a recursive schema gives a cycle of Shapes.
 */
export class Shape {
  readonly kind: ShapeKind;
  /** The keywords as they are written at this node, with `allOf` merged in. */
  readonly keywords: JsonSchema;
  readonly #document: Document;
  readonly #opened: Set<unknown>;
  readonly #options: unknown[] | undefined;
  #parts: Shape[] | undefined;
  #branches: Shape[] | undefined;
  #schema: JsonSchema | undefined;
  #members: Members | undefined;
  #whole: boolean | undefined;
  #grows: boolean | undefined;

  constructor(node: unknown, document: Document, opened?: Set<unknown>) {
    this.#document = document;
    this.#opened = new Set(opened);
    this.keywords = compose(document.root, node, this.#opened);
    this.#options = optionsOf(this.keywords);
    this.kind = this.keywords.$ref ? 'ref' : this.#options ? 'union' : kindOf(this.keywords);
  }

  /** The shape of a whole document. Without one, it takes any value. */
  static of(root: JsonSchema | undefined): Shape {
    if (!isObject(root)) return ANY;
    if (!documents.has(root)) documents.set(root, { root, shapes: new Map() });
    return find(documents.get(root)!, root);
  }

  /** The shape of another node of the same document, such as `keywords.propertyNames`. */
  at(node: unknown): Shape {
    return find(this.#document, node);
  }

  /** One step down: the target of a `ref`, or the options of a `union`. Other kinds have none. */
  get parts(): Shape[] {
    const document = this.#document;
    const option = (node: unknown) =>
      childOf(node, 'allOf') ? new Shape(node, document, this.#opened) : this.at(node);
    return (this.#parts ??=
      this.kind === 'ref'
        ? [this.at(targetOf(document.root, String(this.keywords.$ref)))]
        : (this.#options?.map(option) ?? []));
  }

  /** All the way down: its alternatives in order, none of them a `ref` or a `union`. */
  get branches(): Shape[] {
    if (this.#branches) return this.#branches;
    const leaves = this.#reach().filter(({ parts }) => !parts.length);
    const branches = new Set(leaves.map((leaf) => (leaf.kind === 'any' ? ANY : leaf)));
    return (this.#branches = branches.size ? [...branches] : [ANY]);
  }

  /** Itself and every shape below it through `parts`, each once. */
  #reach(seen = new Set<Shape>()): Shape[] {
    if (seen.has(this)) return [];
    seen.add(this);
    return [this, ...this.parts.flatMap((part) => part.#reach(seen))];
  }

  /** Its keywords, over those of what it refers to and of its only option beside null. */
  get schema(): JsonSchema {
    if (this.#schema) return this.#schema;
    // Set first, since a reference may lead back here.
    this.#schema = this.keywords;
    const [only, another] = this.parts.filter(({ kind }) => kind !== 'null');
    if (!only || another) return this.#schema;
    const own = Object.entries(this.keywords).filter(([key]) => !/^(\$ref|anyOf|oneOf)$/.test(key));
    return (this.#schema = mergeSchemas(only.schema, Object.fromEntries(own)));
  }

  /** The values that a keyword has here and in every alternative, outermost first. */
  annotations(keyword: string): unknown[] {
    return this.#reach().flatMap(({ keywords }) =>
      keywords[keyword] === undefined ? [] : [keywords[keyword]],
    );
  }

  /** True if one of its alternatives is of this kind. */
  has(kind: ShapeKind): boolean {
    return this.branches.some((branch) => branch.kind === kind);
  }

  /** The JSON type, if it settles on one beside null. Integers are numbers. */
  get type(): string | undefined {
    const types = new Set(this.branches.flatMap(({ kind, values }) => values?.map(typeOf) ?? kind));
    if (types.delete('integer')) types.add('number');
    types.delete('null');
    return types.size === 1 && !types.has('any') ? [...types][0] : undefined;
  }

  /** Of an `enum`: its values. Null is never among them, but a branch of its own. */
  get values(): Json[] | undefined {
    return this.kind === 'enum' ? (valuesOf(this.keywords) as Json[]) : undefined;
  }

  /** The values of an enum, a literal or a union of them, if it takes nothing else but null. */
  get choices(): Json[] | undefined {
    const branches = this.branches.filter(({ kind }) => kind !== 'null');
    const closed = branches.length > 0 && branches.every(({ kind }) => kind === 'enum');
    return closed ? branches.flatMap(({ values }) => values!) : undefined;
  }

  /** It is marked to be shown only when finished, or is a string with a `format` or `pattern`. */
  get whole(): boolean {
    const { schema, kind } = this;
    return (this.#whole ??=
      schema['x-stream'] === 'whole' || (kind === 'string' && !!(schema.format || schema.pattern)));
  }

  /** A string here may be shown while it grows. Half an enum, a URL or a number may not. */
  get grows(): boolean {
    return (this.#grows ??=
      !this.whole && this.branches.some((b) => !b.whole && (b.kind === 'string' || b === ANY)));
  }

  /** Of an `object` or an `array`. */
  get members(): Members {
    return (this.#members ??= this.kind === 'array' ? itemsOf(this) : propertiesOf(this));
  }

  /** Its only alternative beside null. */
  get only(): Shape | undefined {
    const [only, another] = this.branches.filter(({ kind }) => kind !== 'null');
    return another ? undefined : only;
  }

  /** An object's declared keys. */
  get keys(): string[] {
    return Object.keys(this.schema.properties ?? {});
  }

  /** The shape of a member or item, if the schema describes it. Narrow a union first. */
  child(key: string | number): Shape | undefined {
    const shape = this.only ?? this.at(this.schema);
    const { named, rest } = shape.members;
    const child = named.get(shape.kind === 'array' ? Number(key) : String(key)) ?? rest;
    return child === ANY ? undefined : child;
  }
}

export const ANY: Shape = /* @__PURE__ */ new Shape({}, { root: {}, shapes: new Map() });

function find(document: Document, node: unknown): Shape {
  if (!isObject(node)) return ANY;
  if (!document.shapes.has(node)) document.shapes.set(node, new Shape(node, document));
  return document.shapes.get(node)!;
}

function kindOf(schema: JsonSchema): ShapeKind {
  if (valuesOf(schema)) return 'enum';
  const isObject = schema.properties || schema.additionalProperties;
  const implied = isObject ? 'object' : (schema.items || schema.prefixItems) && 'array';
  // Gemini writes its types in upper case.
  const name = String(schema.type ?? implied).toLowerCase();
  return TYPES.find((type) => type === name) ?? 'any';
}

function itemsOf(shape: Shape): Members {
  const { items, prefixItems, additionalItems } = shape.keywords;
  const [tuple, rest] = Array.isArray(items) ? [items, additionalItems] : [prefixItems, items];
  const named = new Map(listOf(tuple).map((item, index) => [index, shape.at(item)]));
  return { named, rest: shape.at(rest), required: [] };
}

function propertiesOf(shape: Shape): Members {
  const { keywords } = shape;
  const open = keywords.additionalProperties ?? !keywords.properties;
  const rest = keywords.patternProperties ? ANY : open ? shape.at(open) : undefined;
  const required = listOf<string>(keywords.required).filter((key) => typeof key === 'string');
  const named = new Map<string, Shape>();
  const listed = listOf<string>(childOf(keywords.propertyNames, 'enum'));
  for (const [key, node] of Object.entries(keywords.properties ?? {}))
    named.set(key, shape.at(node));
  for (const key of [...listed, ...required]) if (!named.has(key)) named.set(key, rest ?? ANY);
  named.delete('__proto__');
  return { named, rest, required };
}
