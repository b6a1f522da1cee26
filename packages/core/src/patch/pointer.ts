import { childOf, type Json } from '../json';

/** True for a well-formed JSON Pointer. */
export const isPointer = (value: unknown): value is string =>
  typeof value === 'string' &&
  (value === '' || value[0] === '/') &&
  !(value.includes('~') && /~(?![01])/.test(value));

/** The JSON Pointer of `key` inside the value at `pointer`. */
export function joinPointer(pointer: string, key: string | number): string {
  return typeof key === 'string' && /[~/]/.test(key)
    ? `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`
    : `${pointer}/${key}`;
}

/** The keys of a JSON Pointer. */
export function splitPointer(pointer: string): string[] {
  const keys: string[] = [];
  // `split` is several times slower on the joined strings that paths are.
  for (let at = pointer.indexOf('/'); at >= 0;) {
    const start = at + 1;
    at = pointer.indexOf('/', start);
    keys.push(pointer.slice(start, at < 0 ? undefined : at));
  }
  return pointer.includes('~')
    ? keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
    : keys;
}

/** The value under `keys`, following own properties only. */
export function valueAt(root: unknown, keys: readonly (string | number)[]): Json | undefined {
  let value = root as Json | undefined;
  for (const key of keys) value = childOf(value, key);
  return value;
}
