// A JSON Schema, reduced to what guides the parser. Constraints are left to the final validation.
import { isContainer, isObject, type Json } from '../../json';
import type { JsonSchema } from '../../schema/schema';
import { createFlattener } from './flatten';
import { foldKey } from './fold';

/** What one place in the value may hold: any of its shapes, preferring the earlier ones. */
export interface Node {
  shapes: Shape[];
  /** It is shown only when finished. */
  whole: boolean;
  /** A string here is shown as it grows. */
  grows: boolean;
  /** The validator fills it in when it is missing. */
  hasDefault: boolean;
  aliases: string[];
}

export interface Shape {
  /** A JSON Schema type, `any`, or `choice` for enums and literals. */
  type: string;
  whole?: boolean;
  /** Of a choice: its values, and every word that names one. */
  options?: Json[];
  words?: [word: string, option: Json][];
  /** Of a container. They are made on first use, since a schema may hold itself. */
  members?: () => Members;
}

export interface Members {
  named: Map<string | number, Node>;
  /** The property for each name and alias, in any case and separator style. */
  loose: Map<string, string>;
  /** For other keys or items. Without it, they are dropped. */
  rest: Node | undefined;
  required: string[];
  /** It has a property with one possible value, which tells it from others in a union. */
  tagged: boolean;
}

const NULL: Shape = { type: 'null' };
export const ANY_SHAPE: Shape = { type: 'any' };
export const ANY: Node = {
  shapes: [ANY_SHAPE],
  whole: false,
  grows: true,
  hasDefault: true,
  aliases: [],
};

export const hasType = (node: Node, type: string): boolean =>
  node.shapes.some((shape) => shape.type === type);

/** It takes free text, and no container. */
export const isText = (node: Node): boolean =>
  hasType(node, 'string') && !['object', 'array', 'any'].some((type) => hasType(node, type));

export const isTag = ({ shapes }: Node): boolean =>
  shapes.length === 1 && shapes[0]!.options?.length === 1;

/** The node of a list's items. A tuple has none. */
export function itemsOf(shape: Shape): Node | undefined {
  const members = shape.type === 'array' ? shape.members!() : undefined;
  return members?.named.size ? undefined : members?.rest;
}

/** The only property of an object that has just one. */
export function soleMember({ type, members }: Shape): [key: string, node: Node] | undefined {
  const named = type === 'object' ? members!().named : undefined;
  return named?.size === 1 ? ([...named][0] as [string, Node]) : undefined;
}

const list = <T>(value: unknown) => [value ?? []].flat() as T[];
const isWhole = (schema: JsonSchema) => schema['x-stream'] === 'whole';
const compiled = new WeakMap<JsonSchema, Node>();

export function compile(root: JsonSchema | undefined): Node {
  if (!isObject(root)) return ANY;
  const flatten = createFlattener(root);
  // Sharing nodes and shapes is what keeps nested unions from multiplying.
  const nodes = new Map<unknown, Node>();
  const shapes = new Map<JsonSchema, Shape[]>();

  function nodeOf(schema: unknown): Node {
    if (!isObject(schema)) return ANY;
    if (!nodes.has(schema)) nodes.set(schema, createNode(schema));
    return nodes.get(schema)!;
  }

  function createNode(schema: JsonSchema): Node {
    const { branches, outer } = flatten(schema);
    const all = [outer, ...branches];
    const choice: Required<Pick<Shape, 'options' | 'words'>> = { options: [], words: [] };
    const found = new Set<Shape>();
    // One shape for all the literals of a union, so that a tie between two of them is seen.
    const choiceShape = { type: 'choice', ...choice };
    for (const branch of branches) {
      const options = ('const' in branch ? [branch.const] : branch.enum) as Json[] | undefined;
      if (!Array.isArray(options)) {
        if (!shapes.has(branch)) shapes.set(branch, createShapes(branch));
        for (const shape of shapes.get(branch)!) found.add(shape);
        continue;
      }
      for (const option of options) {
        found.add(isContainer(option) ? ANY_SHAPE : option === null ? NULL : choiceShape);
        if (option === null || isContainer(option)) continue;
        choice.options.push(option);
        const aliases = Object({ ...branch, ...outer }['x-enum-aliases'])[String(option)];
        for (const word of [String(option), ...list(aliases)]) {
          if (typeof word === 'string') choice.words.push([word, option]);
        }
      }
    }
    if (all.some((each) => each.nullable === true)) found.add(NULL);
    if (!found.size) found.add(ANY_SHAPE);
    const whole = isWhole(outer);
    return {
      shapes: [...found],
      whole,
      grows: !whole && [...found].some((s) => !s.whole && ['string', 'any'].includes(s.type)),
      hasDefault: found.has(ANY_SHAPE) || all.some((each) => 'default' in each),
      aliases: all.flatMap((each) => list<string>(each['x-alias'])),
    };
  }

  function createShapes(schema: JsonSchema): Shape[] {
    const isList = schema.items || schema.prefixItems;
    const implied = schema.properties || schema.additionalProperties ? 'object' : isList && 'array';
    const types = list<string>(schema.type ?? (implied || 'any'));
    return types.map((name) => {
      const type = String(name).toLowerCase();
      if (!/^(object|array|string|number|integer|boolean|null)$/.test(type)) return ANY_SHAPE;
      let members: Members | undefined;
      return {
        type,
        whole: isWhole(schema) || (type === 'string' && !!(schema.format || schema.pattern)),
        members: () => (members ??= createMembers(schema, type === 'array')),
      };
    });
  }

  function createMembers(schema: JsonSchema, isArray: boolean): Members {
    const named = new Map<string | number, Node>();
    const loose = new Map<string, string>();
    if (isArray) {
      const isOldTuple = Array.isArray(schema.items);
      const tuple = list(isOldTuple ? schema.items : schema.prefixItems);
      tuple.forEach((item, index) => named.set(index, nodeOf(item)));
      const rest = nodeOf(isOldTuple ? schema.additionalItems : schema.items);
      return { named, loose, rest, required: [], tagged: false };
    }

    const { properties, additionalProperties: extra, patternProperties } = schema;
    const open = extra ?? !properties;
    const rest = patternProperties ? ANY : open ? nodeOf(open) : undefined;
    const required = list<string>(schema.required).filter((key) => typeof key === 'string');
    const keys = list<string>(Object(schema.propertyNames).enum);
    for (const key of [...keys, ...required]) named.set(key, rest ?? ANY);
    for (const [key, property] of Object.entries(properties ?? {}))
      named.set(key, nodeOf(property));
    named.delete('__proto__');
    for (const [key, node] of named as Map<string, Node>) {
      for (const name of [key, ...node.aliases]) {
        // A spelling that two properties share names neither.
        for (const spelling of [`=${name}`, foldKey(name)]) {
          loose.set(spelling, (loose.get(spelling) ?? key) === key ? key : '');
        }
      }
    }
    return { named, loose, rest, required, tagged: [...named.values()].some(isTag) };
  }

  if (!compiled.has(root)) compiled.set(root, nodeOf(root));
  return compiled.get(root)!;
}
