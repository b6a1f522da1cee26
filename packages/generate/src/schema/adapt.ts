import { isContainer, Shape, type Json, type JsonSchema } from '@fieldstream/core';
import { assemble, refTo, type Nodes } from './flat';
import { isTuple, type Outline, type Property, type Use } from './outline';
import type { Measure, Subset } from './subset';
import { describeRules, joinLines, rulesOf, spell, type Rules } from './wording';

export interface Adapted {
  schema: JsonSchema;
  /** False if the provider cannot enforce the schema, which then only guides the model. */
  strict: boolean;
}

const typeOf = (value: Json) =>
  Number.isInteger(value) ? 'integer' : Array.isArray(value) ? 'array' : typeof value;

function printEnum(values: Json[]): JsonSchema {
  // Providers want a `type` beside every enum, so mixed values are split by type.
  const types = [...new Set(values.map(typeOf))];
  const options = types.map((type) => ({ type, enum: values.filter((v) => typeOf(v) === type) }));
  return options.length === 1 ? options[0]! : { anyOf: options };
}

/**
 * Writes a schema within a provider's subset. Nothing is dropped: a rule that the provider
 * refuses moves into the description, and the final validation still enforces it.
 */
export function adapt(outline: Outline, subset: Subset): Adapted {
  const defs: Nodes = Object.create(null);
  const size: Record<Measure, number> = {
    properties: 0,
    optionals: 0,
    unions: 0,
    enumValues: 0,
    depth: 0,
    characters: 0,
    longEnum: 0,
  };
  let expressible = true;

  function isCyclic({ shape, name, cyclic }: Use): boolean {
    if (name) return !!cyclic;
    if (shape.kind === 'array') return outline.rest(shape).some(isCyclic);
    return shape.kind === 'union' && outline.options(shape).some(isCyclic);
  }

  const isRequired = ({ required, use }: Property) =>
    subset.allRequired || (required && !(subset.recursion === 'optional' && isCyclic(use)));

  /** Counts names or values against the limits, and gives their length. */
  function measure(literals: Json[]): number {
    const texts = literals.filter((literal) => typeof literal === 'string');
    if (literals.some(isContainer) || texts.some((text) => subset.badLiteral?.test(text))) {
      expressible = false;
    }
    const { length } = texts.join('');
    size.characters += length;
    return length;
  }

  function printAnyOf(options: Use[], depth: number): JsonSchema {
    if (options.length === 1) return print(options[0]!, depth);
    size.unions++;
    return { anyOf: options.map((option) => print(option, depth)) };
  }

  function printOrNull(use: Use, depth: number): JsonSchema {
    const { description, ...bare } = use;
    const options = use.shape.kind === 'union' && !use.name ? outline.options(use.shape) : [bare];
    const takesNull = ({ shape, name }: Use) => !name && ['null', 'any'].includes(shape.kind);
    if (options.some(takesNull)) return print(use, depth);
    const orNull = [...options, { shape: Shape.of({ type: 'null' }) }];
    return annotate(printAnyOf(orNull, depth), {}, description);
  }

  function printObject(shape: Shape, depth: number): JsonSchema {
    const members = outline.properties(shape);
    const required = members.filter(isRequired).map(({ name }) => name);
    const properties = members.map(({ name, required, use }) => [
      name,
      subset.allRequired && !required ? printOrNull(use, depth) : print(use, depth),
    ]);
    const names = members.map(({ name }) => name);
    measure(names);
    size.properties += properties.length;
    size.optionals += properties.length - required.length;
    size.depth = Math.max(size.depth, depth);
    const rest = outline.rest(shape);
    if (rest.length) expressible = false;
    return {
      type: 'object',
      ...((properties.length || !rest.length) && {
        properties: Object.fromEntries(properties),
        required,
        ...(subset.ordered && { propertyOrdering: names }),
      }),
      ...(rest.length
        ? { additionalProperties: printAnyOf(rest, depth) }
        : subset.closed && { additionalProperties: false }),
    };
  }

  function printKind(shape: Shape, depth: number): JsonSchema {
    switch (shape.kind) {
      case 'any':
        expressible = false;
        return {};
      case 'enum': {
        const values = shape.values!.map((value) => spell(shape, value));
        const length = measure(values);
        size.enumValues += values.length;
        if (values.length > 250) size.longEnum = Math.max(size.longEnum, length);
        return printEnum(values);
      }
      case 'union':
        return printAnyOf(outline.options(shape), depth);
      case 'array':
        return { type: 'array', items: printAnyOf(outline.rest(shape), depth) };
      case 'object':
        return printObject(shape, depth + 1);
      default:
        return { type: shape.kind };
    }
  }

  /** `prefixItems` is missing or broken nearly everywhere, so a tuple goes as a list. */
  function printTuple({ shape, description }: Use, depth: number): JsonSchema {
    const [items, rest] = [outline.items(shape), outline.rest(shape)];
    const labels = items.map((item) => item.description ?? item.shape.kind);
    const length = { minItems: items.length, ...(!rest.length && { maxItems: items.length }) };
    return annotate(
      { type: 'array', items: printAnyOf([...items, ...rest], depth) },
      { ...length, ...rulesOf(shape) },
      joinLines(description, `In order: ${labels.join(', ')}`),
    );
  }

  function printReference(name: string, use: Use, depth: number): JsonSchema {
    const { shape, cyclic, description } = use;
    if (cyclic && subset.recursion !== true) expressible = false;
    if (!(name in defs)) {
      measure([name]);
      defs[name] = {};
      defs[name] = print(outline.open({ shape }), depth);
    }
    // No provider takes a description beside `$ref`.
    return description ? { anyOf: [refTo(name)], description } : refTo(name);
  }

  function annotate(node: JsonSchema, rules: Rules, said: string | undefined): JsonSchema {
    const pick = (kept: boolean) =>
      Object.fromEntries(
        Object.entries(rules).filter(([rule, value]) => subset.keeps(rule, value) === kept),
      );
    const description = joinLines(said, describeRules(pick(false)));
    return { ...node, ...pick(true), ...(description && { description }) };
  }

  function print(use: Use, depth: number): JsonSchema {
    if (use.name) return printReference(use.name, use, depth);
    if (isTuple(use.shape)) return printTuple(use, depth);
    return annotate(printKind(use.shape, depth), rulesOf(use.shape), use.description);
  }

  // Providers want the root spelled out, even where it is recursive.
  const schema = assemble({ root: print(outline.body, 0), defs });
  const fits = Object.entries(subset.limits).every(([key, most]) => size[key as Measure] <= most);
  return { schema, strict: expressible && fits };
}
