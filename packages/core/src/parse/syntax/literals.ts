export const NUMBER: RegExp = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

// No leading zeros: `007` is a code, and would lose them as a number.
const LOOSE_NUMBER =
  /^[+-]?(?:(?:0|[1-9]\d*(?:_\d+)*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$|^0x[\da-f]+$/i;
const NOTHING = /^(?:None|Null|NULL|nil|undefined|NaN|-?Infinity)$/;

export type Literal = number | boolean | null;

/** The value of a JSON number or keyword. */
export function readLiteral(text: string): Literal | undefined {
  if (NUMBER.test(text)) return +text;
  return text === 'true' ? true : text === 'false' ? false : text === 'null' ? null : undefined;
}

/** The value of a number or constant as Python or JavaScript would write it. */
export function readLooseLiteral(text: string): Literal | undefined {
  if (LOOSE_NUMBER.test(text)) return +text.replaceAll('_', '');
  return NOTHING.test(text) ? null : readLiteral(text.toLowerCase());
}

export const isLiteral = (text: string): boolean =>
  NUMBER.test(text) || readLooseLiteral(text) !== undefined;
