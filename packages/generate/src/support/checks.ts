/** Throws a TypeError unless each of `numbers` is unset, or a number of at least `least`. */
export function checkNumbers(numbers: Record<string, unknown>, least: number): void {
  for (const [name, value] of Object.entries(numbers)) {
    if (value !== undefined && !(typeof value === 'number' && value >= least)) {
      const bound = least > -Infinity ? ` of at least ${least}` : '';
      throw new TypeError(`${name} must be a number${bound}, not ${String(value)}.`);
    }
  }
}

/** `object` without its members that are undefined. */
export const defined = <T extends object>(object: T): T =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
