import { mentions, names, wordsOf } from './words';

const PLAIN = { useGrouping: false };
const CENTS = { minimumFractionDigits: 2, maximumFractionDigits: 10 };

/** True for a number that names something and counts nothing: a year, an id or a postcode. */
function isName(key: string, value: number): boolean {
  if (names('identifier', key) || wordsOf(key).at(-1) === 'number') return true;
  if (Math.abs(value) > 9999) return false;
  if (names('year', key) && !wordsOf(key).includes('per')) return true;
  if (mentions('money', key) || mentions('quantity', key)) return false;
  // The range covers keys in any language. Four digits read well without a separator anyway.
  return mentions('year', key) || (value >= 1500 && value <= 2100);
}

/** When money is written with two decimals. */
export type Cents = 'always' | 'if any';

/** How to write the number under `key`. */
export function numberFormat(
  key: string,
  value: unknown,
  cents?: Cents,
): Intl.NumberFormatOptions | undefined {
  if (typeof value !== 'number') return undefined;
  const whole = Number.isInteger(value);
  if (whole && isName(key, value)) return PLAIN;
  const padded = whole ? cents === 'always' && !names('sums', key) : !!cents;
  return padded && names('money', key) ? CENTS : undefined;
}
