import type { Json, JsonSchema } from '@fieldstream/core';
import { assemble, refTo, type Nodes } from './flat';
import { describeRules, inlined, joinLines, opened, orNull, type Shape } from './shape';
import type { Measure, Subset } from './subset';

export interface Adapted {
  schema: JsonSchema;
  /** False if the provider cannot enforce the schema, which then only guides the model. */
  strict: boolean;
}

const typeOf = (value: Json) => (Number.isInteger(value) ? 'integer' : typeof value);

function printEnum(values: Json[]): JsonSchema {
  // Providers want a `type` beside every enum, so mixed values are split by type.
  const types = [...new Set(values.map(typeOf))];
  const options = types.map((type) => ({ type, enum: values.filter((v) => typeOf(v) === type) }));
  return options.length === 1 ? options[0]! : { anyOf: options };
}

function isCyclic(shape: Shape): boolean {
  if (shape.kind === 'array') return isCyclic(shape.items);
  if (shape.kind === 'union') return shape.options.some(isCyclic);
  return shape.kind === 'ref' && shape.cyclic;
}

/**
 * Writes a shape as JSON Schema within a provider's subset. Nothing is dropped: a rule that the
 * provider refuses moves into the description, and the final validation still enforces it.
 */
export function adapt(root: Shape, subset: Subset): Adapted {
  const defs: Nodes = Object.create(null);
  const size: Record<Measure, number> = {
    properties: 0,
    optionals: 0,
    unions: 0,
    enumValues: 0,
    depth: 0,
  };
  let expressible = true;

  function printObject(shape: Shape & { kind: 'object' }, depth: number): JsonSchema {
    const isRequired = (property: (typeof shape.properties)[number]) =>
      subset.allRequired ||
      (property.required && !(subset.recursion === 'optional' && isCyclic(property.shape)));
    const required = shape.properties.filter(isRequired).map(({ name }) => name);
    const properties = shape.properties.map(({ name, required, shape }) => [
      name,
      print(subset.allRequired && !required ? orNull(inlined(shape)) : shape, depth),
    ]);
    size.properties += properties.length;
    size.optionals += properties.length - required.length;
    size.depth = Math.max(size.depth, depth);
    if (shape.rest) expressible = false;
    return {
      type: 'object',
      ...((properties.length || !shape.rest) && {
        properties: Object.fromEntries(properties),
        required,
      }),
      ...(shape.rest
        ? { additionalProperties: print(shape.rest, depth) }
        : subset.closed && { additionalProperties: false }),
    };
  }

  function printKind(shape: Shape, depth: number): JsonSchema {
    switch (shape.kind) {
      case 'any':
        expressible = false;
        return {};
      case 'ref': {
        const { name, shape: definition } = shape.definition;
        if (shape.cyclic && subset.recursion !== true) expressible = false;
        if (!(name in defs)) {
          defs[name] = {};
          defs[name] = print(definition, depth);
        }
        // No provider takes a description beside `$ref`.
        return shape.description ? { anyOf: [refTo(name)] } : refTo(name);
      }
      case 'enum':
        size.enumValues += shape.values.length;
        return printEnum(shape.values);
      case 'union':
        size.unions++;
        return { anyOf: shape.options.map((option) => print(option, depth)) };
      case 'array':
        return { type: 'array', items: print(shape.items, depth) };
      case 'object':
        return printObject(shape, depth + 1);
      default:
        return { type: shape.kind };
    }
  }

  /** `prefixItems` is missing or broken nearly everywhere, so a tuple goes as a list. */
  function asList(shape: Shape & { kind: 'tuple' }): Shape {
    const { items, rest } = shape;
    const label = (item: Shape) => item.description ?? opened(item).kind;
    const options = rest ? [...items, rest] : items;
    return {
      kind: 'array',
      items: options.length === 1 ? options[0]! : { kind: 'union', options },
      description: joinLines(shape.description, `In order: ${items.map(label).join(', ')}`),
      rules: { minItems: items.length, ...(!rest && { maxItems: items.length }), ...shape.rules },
    };
  }

  function print(outer: Shape, depth: number): JsonSchema {
    const shape = inlined(outer);
    if (shape.kind === 'tuple') return print(asList(shape), depth);
    const rules = Object.entries(shape.rules ?? {});
    const pick = (kept: boolean) =>
      Object.fromEntries(rules.filter(([rule, value]) => subset.keeps(rule, value) === kept));
    const description = joinLines(shape.description, describeRules(pick(false)));
    return { ...printKind(shape, depth), ...pick(true), ...(description && { description }) };
  }

  // Providers want the root spelled out, even where it is recursive.
  const schema = assemble({ root: print(opened(inlined(root)), 0), defs });
  const fits = Object.entries(subset.limits).every(([key, most]) => size[key as Measure] <= most);
  return { schema, strict: expressible && fits };
}
