import type { Shape } from '@fieldstream/core';
import { refName, shapeOf, type FlatSchema, type Nodes } from './flat';
import { aliasOf, describe, joinLines } from './wording';

/** A shape where it is used, with what is said about it there. */
export interface Use {
  shape: Shape;
  description?: string;
  /** Set if only this name is printed here, and the shape itself once, elsewhere. */
  name?: string;
  /** It lies inside the shape that it names. */
  cyclic?: boolean;
}

export interface Property {
  /** Its alias, if it has one. */
  name: string;
  required: boolean;
  use: Use;
}

export const isTuple = (shape: Shape): boolean =>
  shape.kind === 'array' && shape.members.named.size > 0;

/** What a map's values may be, or a tuple's further items. None if it is closed. */
function restOf(shape: Shape): Shape[] {
  const { properties, patternProperties, additionalProperties, items, additionalItems } =
    shape.keywords;
  if (shape.kind === 'array') {
    const isClosed = isTuple(shape) && !(Array.isArray(items) ? additionalItems : items);
    return isClosed ? [] : [shape.members.rest!];
  }
  const patterns = Object.values((patternProperties ?? {}) as Nodes);
  const additional = additionalProperties ?? (!properties && !patterns.length);
  return [...patterns, ...(additional ? [additional] : [])].map((node) => shape.at(node));
}

function childrenOf(shape: Shape): Shape[] {
  if (shape.kind !== 'object' && shape.kind !== 'array') return shape.parts;
  const { propertyNames } = shape.keywords;
  const declared = shape.kind === 'array' ? [...shape.members.named.keys()] : shape.keys;
  const members = declared.flatMap((key) => shape.members.named.get(key) ?? []);
  return [...(propertyNames ? [shape.at(propertyNames)] : []), ...members, ...restOf(shape)];
}

/**
 * A schema laid out for printing, as a prompt's type or as a provider's schema. A definition that
 * is used once stands in place. The others are named, or output could grow exponentially.
 */
export class Outline {
  readonly root: Use;
  readonly #names = new Map<Shape, string>();
  /** The shapes that close a cycle. */
  readonly #cyclic = new Set<Shape>();

  constructor(schema: FlatSchema) {
    const root = shapeOf(schema);
    const referred = new Set<Shape>();
    const trail = new Set<Shape>();

    const visit = (shape: Shape): void => {
      if (trail.has(shape)) {
        // A reference with rules beside it is merged in, so a cycle need not pass through a name.
        this.#cyclic.add(shape);
        if (!this.#names.has(shape)) this.#names.set(shape, this.#freeName(schema));
        return;
      }
      const [target] = shape.parts;
      if (shape.kind === 'ref' && target) {
        if (trail.has(target) || target === shape) this.#cyclic.add(shape);
        if (referred.has(target)) return void this.#names.set(target, refName(shape.keywords));
        referred.add(target);
      }
      trail.add(shape);
      childrenOf(shape).forEach(visit);
      trail.delete(shape);
    };
    visit(root);
    this.root = this.use(root);
  }

  #freeName({ defs }: FlatSchema): string {
    const taken = new Set([...Object.keys(defs), ...this.#names.values()]);
    let name = 'Type';
    for (let count = 2; taken.has(name); count++) name = `Type${count}`;
    return name;
  }

  use(shape: Shape): Use {
    const name = this.#names.get(shape);
    return name ? { shape, name, cyclic: this.#cyclic.has(shape) } : this.open({ shape });
  }

  /** The shape itself in place of its name. A reference's own description wins. */
  open({ shape, description }: Use): Use {
    const [part, another] = shape.parts;
    if (!part || another) return { shape, description: description ?? describe(shape) };
    const inner = this.use(part);
    const own =
      shape.kind === 'ref'
        ? (describe(shape) ?? inner.description)
        : joinLines(describe(shape), inner.description);
    const cyclic = inner.cyclic || this.#cyclic.has(shape);
    return { ...inner, cyclic, description: description ?? own };
  }

  /** The root, spelled out even if it is recursive. */
  get body(): Use {
    return this.root.name ? this.open(this.root) : this.root;
  }

  /** True where the schema says nothing about what is inside: `{}` and `{ type: 'object' }`. */
  get isOpen(): boolean {
    const { shape } = this.body;
    if (shape.kind !== 'object') return shape.kind === 'any';
    const [rest, another] = restOf(shape);
    return !shape.keys.length && !this.keys(shape) && rest?.kind === 'any' && !another;
  }

  /** A union's options, with those of the unions among them. */
  options(union: Shape): Use[] {
    // The description of an enum with null among its values covers them already.
    const isEnum = 'enum' in union.keywords;
    return union.parts
      .map((part) => (isEnum ? { shape: part } : this.use(part)))
      .flatMap((use: Use) =>
        use.shape.kind === 'union' && !use.name && !use.description ? this.options(use.shape) : use,
      );
  }

  /** In the order of Gemini's `propertyOrdering`, if there is one, and then as they are written. */
  properties(object: Shape): Property[] {
    const { named, required } = object.members;
    const listed = [object.keywords.propertyOrdering].flat() as string[];
    const order = new Set([...listed.filter((key) => object.keys.includes(key)), ...object.keys]);
    return [...order].flatMap((key) => {
      const shape = named.get(key);
      if (!shape) return [];
      return {
        name: aliasOf(shape) ?? key,
        required: required.includes(key),
        use: this.use(shape),
      };
    });
  }

  /** A tuple's fixed items. */
  items(array: Shape): Use[] {
    return [...array.members.named.values()].map((item) => this.use(item));
  }

  /** The options for a list's items, a tuple's further items or a map's values. */
  rest(container: Shape): Use[] {
    return restOf(container).map((shape) => this.use(shape));
  }

  /** A map's keys, unless they are any text. */
  keys(object: Shape): Use | undefined {
    const { propertyNames } = object.keywords;
    const keys = propertyNames ? this.use(object.at(propertyNames)) : undefined;
    return keys?.shape.kind === 'string' ? undefined : keys;
  }
}
