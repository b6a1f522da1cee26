import { isContainer, type Json } from '../json';
import { branchesFor } from './narrow';
import type { JsonSchema } from './schema';
import { Shape } from './shape';

/** True for a real day in ISO 8601, with or without a time. */
export function isIsoDate(text: string): boolean {
  const day = /^\d{4}-\d\d-\d\d(?=$|[T ]\d)/.exec(text)?.[0];
  // Date would roll 30 February over into March.
  return !!day && !isNaN(Date.parse(text)) && new Date(day).toJSON()?.slice(0, 10) === day;
}

/** `value` with a Date or a bigint wherever the schema wants one. Copies, never changes. */
export function revive(root: JsonSchema | undefined, value: Json): unknown {
  return root && /"x-(date|bigint)"/.test(JSON.stringify(root))
    ? reviveAs([Shape.of(root)], value)
    : value;
}

/** `shapes` are all that may describe this place. */
function reviveAs(shapes: Shape[], value: Json): unknown {
  if (!isContainer(value)) {
    const marked = (keyword: string) => shapes.some((shape) => shape.annotations(keyword)[0]);
    const takes = (kind: 'string' | 'number') => shapes.some((shape) => shape.has(kind));
    if (typeof value === 'string' && marked('x-date') && isIsoDate(value)) return new Date(value);
    const isWhole =
      typeof value === 'string'
        ? /^-?\d+$/.test(value) && !takes('string')
        : Number.isSafeInteger(value) && !takes('number');
    return isWhole && marked('x-bigint') ? BigInt(value!) : value;
  }
  const branches = [...new Set(shapes.flatMap((shape) => branchesFor(shape, value)))];
  if (!branches.length) return value;
  const member = (key: string | number, child: Json) =>
    reviveAs(
      branches.flatMap((branch) => branch.child(key) ?? []),
      child,
    );
  return Array.isArray(value)
    ? value.map((item, index) => member(index, item))
    : Object.fromEntries(Object.entries(value).map(([key, child]) => [key, member(key, child)]));
}
