export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

/** True for objects and arrays. */
export const isContainer = (value: unknown): value is Json[] | JsonObject =>
  typeof value === 'object' && value !== null;

/** True for objects, but not arrays. */
export const isObject = (value: unknown): value is JsonObject =>
  isContainer(value) && !Array.isArray(value);

/** The name that JSON Schema gives the type of `value`. */
export const typeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;

/** A member of a container. Never an inherited property, nor an array's `length`. */
export function childOf(value: unknown, key: string | number): Json | undefined {
  return isContainer(value) &&
    Object.hasOwn(value, key) &&
    (key !== 'length' || !Array.isArray(value))
    ? (value as JsonObject)[key]
    : undefined;
}

/** By spreading, since `slice` is slow on a frozen array. */
export const shallowCopy = <T extends object>(container: T): T =>
  (Array.isArray(container) ? [...container] : { ...container }) as T;

/** A deep copy, without `__proto__` keys. */
export function cloneJson<T extends Json | undefined>(value: T): T {
  if (!isContainer(value)) return value;
  if (Array.isArray(value)) return value.map(cloneJson) as T;
  const copy: JsonObject = {};
  for (const key of Object.keys(value)) if (key !== '__proto__') copy[key] = cloneJson(value[key]!);
  return copy as T;
}

/** Deep equality, in any key order. */
export function equalJson(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => equalJson(childOf(a, key), childOf(b, key)))
  );
}
