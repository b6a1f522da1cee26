// The JSON Schema keywords that judge one value, leaving its members aside.
import { quote } from '../error';
import { equalJson, isObject, typeOf, type Json } from '../json';
import type { JsonSchema } from './schema';

/** Says what is wrong with a value, if anything is. */
export type Rule = (value: Json) => string | false;

/** A pattern that cannot be compiled matches everything. */
export function toRegExp(pattern: string): RegExp {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      // Many patterns in the wild are valid only without the Unicode flag.
    }
  }
  return /(?:)/;
}

const canonical = (value: Json) =>
  JSON.stringify(value, (_, member: Json) =>
    isObject(member)
      ? Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1)))
      : member,
  );

/** For each pair of bounds: what it measures, and in which unit. NaN passes any bound. */
const BOUNDS: [min: string, max: string, unit: string, measure: (value: Json) => number][] = [
  ['minimum', 'maximum', '', (value) => (typeof value === 'number' ? value : NaN)],
  ['minLength', 'maxLength', ' characters', (v) => (typeof v === 'string' ? [...v].length : NaN)],
  ['minItems', 'maxItems', ' items', (value) => (Array.isArray(value) ? value.length : NaN)],
  [
    'minProperties',
    'maxProperties',
    ' properties',
    (v) => (isObject(v) ? Object.keys(v).length : NaN),
  ],
];

/** The rules for the keywords that `schema` has, most basic first. */
export function rulesOf(schema: JsonSchema): Rule[] {
  const rules: Rule[] = [];
  const limits = schema as Record<string, number>;
  const types = [schema.type ?? []].flat().map((name) => String(name).toLowerCase());
  if (types.length) {
    const takes = (value: Json) =>
      types.includes(typeOf(value)) || (Number.isInteger(value) && types.includes('integer'));
    rules.push((value) => !takes(value) && `Expected ${types.join(' or ')}, got ${typeOf(value)}`);
  }
  const options = 'const' in schema ? [schema.const] : schema.enum;
  if (Array.isArray(options)) {
    const message = `Expected ${options.map((option) => JSON.stringify(option)).join(' or ')}`;
    rules.push((value) => !options.some((option) => equalJson(option, value)) && message);
  }
  for (const [min, max, unit, measure] of BOUNDS) {
    const [low, high] = [limits[min]!, limits[max]!];
    if (min in schema) rules.push((v) => measure(v) < low && `Expected at least ${low}${unit}`);
    if (max in schema) rules.push((v) => measure(v) > high && `Expected at most ${high}${unit}`);
  }

  const forNumbers = (
    limit: unknown,
    breaks: (value: number, limit: number) => boolean,
    words: string,
  ) => {
    if (typeof limit !== 'number') return;
    rules.push((v) => typeof v === 'number' && breaks(v, limit) && `Expected ${words} ${limit}`);
  };
  // Draft 4 and OpenAPI 3.0 write an exclusive bound as a flag beside the inclusive one.
  const bound = (key: string, flagged: string) => schema[schema[key] === true ? flagged : key];
  forNumbers(bound('exclusiveMinimum', 'minimum'), (v, low) => v <= low, 'more than');
  forNumbers(bound('exclusiveMaximum', 'maximum'), (v, high) => v >= high, 'less than');
  const offStep = (v: number, step: number) => Math.abs(v / step - Math.round(v / step)) > 1e-9;
  forNumbers(schema.multipleOf, offStep, 'a multiple of');

  if (typeof schema.pattern === 'string') {
    const pattern = toRegExp(schema.pattern);
    const message = `Expected text that matches ${quote(schema.pattern)}`;
    rules.push((value) => typeof value === 'string' && !pattern.test(value) && message);
  }
  if (schema.uniqueItems) {
    const repeats = (items: Json[]) => new Set(items.map(canonical)).size < items.length;
    rules.push((value) => Array.isArray(value) && repeats(value) && 'Expected no item twice');
  }
  return rules;
}
