// How a schema's rules, names and values are put to a model.
import { childOf, type Json, type JsonSchema, type Shape } from '@fieldstream/core';

export type Rules = Record<string, unknown>;

const NUMBER_RULES = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];
const RULES: Partial<Record<Shape['kind'], string[]>> = {
  string: ['format', 'pattern', 'minLength', 'maxLength'],
  number: NUMBER_RULES,
  integer: NUMBER_RULES,
  array: ['minItems', 'maxItems', 'uniqueItems'],
  object: ['minProperties', 'maxProperties'],
};

/** Zod gives every integer the safe bounds, every format a long pattern and every tuple its length. */
function isNoise(node: JsonSchema, rule: string): boolean {
  if (rule === 'pattern') return !!node.format && String(node.pattern).length > 40;
  if (rule === 'minItems' || (rule === 'maxItems' && !node.items)) {
    return node[rule] === (node.prefixItems as unknown[] | undefined)?.length;
  }
  return Math.abs(node[rule] as number) === Number.MAX_SAFE_INTEGER;
}

export function rulesOf({ kind, keywords }: Shape): Rules {
  const rules = RULES[kind]?.filter((rule) => keywords[rule] !== undefined) ?? [];
  return Object.fromEntries(
    rules.filter((rule) => !isNoise(keywords, rule)).map((rule) => [rule, keywords[rule]]),
  );
}

/** Rules in words, for a comment or a description. */
export const describeRules = (rules: Rules): string =>
  Object.entries(rules)
    .map(([key, value]) => `${key} ${value}`)
    .join(', ');

export const joinLines = (...lines: unknown[]): string | undefined =>
  lines.filter(Boolean).join('\n') || undefined;

const first = (aliases: unknown) => [aliases].flat()[0] as string | undefined;

/** The name that a model is given for the property of this shape. */
export const aliasOf = (shape: Shape): string | undefined => first(shape.annotations('x-alias')[0]);

/** An enum's value as the model is to write it. */
export const spell = ({ keywords }: Shape, value: Json): Json =>
  first(childOf(keywords['x-enum-aliases'], String(value))) ?? value;

/** A node's own description, and a line for each of its values that has one. */
export function describe(shape: Shape): string | undefined {
  const { description, enum: listed, 'x-enum-descriptions': meanings } = shape.keywords;
  const values = shape.values ?? (Array.isArray(listed) ? (listed as Json[]) : []);
  const lines = values.map((value) => {
    const meaning = childOf(meanings, String(value));
    return meaning && `${JSON.stringify(spell(shape, value))}: ${meaning}`;
  });
  return joinLines(description, ...lines);
}
