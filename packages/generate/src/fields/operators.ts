import { equalJson, type Json } from '@fieldstream/core';
import type { Operator } from './settings';

type Test = (actual: Json | undefined, expected: Json) => boolean;

const includes = (list: Json | undefined, item: Json | undefined) =>
  Array.isArray(list) && list.some((entry) => equalJson(entry, item));

/** Orders two numbers or two strings. Anything else gives NaN: JavaScript would find `null < 1`. */
function compare(a: Json | undefined, b: Json): number {
  if (typeof a !== typeof b || (typeof a !== 'number' && typeof a !== 'string')) return NaN;
  return a === b ? 0 : a < (b as typeof a) ? -1 : 1;
}

export const OPERATORS: Record<Operator, Test> = {
  eq: (a, b) => equalJson(a, b),
  neq: (a, b) => !equalJson(a, b),
  gt: (a, b) => compare(a, b) > 0,
  gte: (a, b) => compare(a, b) >= 0,
  lt: (a, b) => compare(a, b) < 0,
  lte: (a, b) => compare(a, b) <= 0,
  in: (a, b) => includes(b, a),
  nin: (a, b) => !includes(b, a),
  contains: (a, b) =>
    typeof a === 'string' && typeof b === 'string' ? a.includes(b) : includes(a, b),
};
