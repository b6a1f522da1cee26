// Whether an unescaped quote ends its string, by a short look at what follows it.
import {
  breaksLine,
  CLOSERS,
  commentAhead,
  fenceAhead,
  IN_DOUBLE,
  keyAhead,
  oneOf,
  QUOTES,
  SEPARATORS,
} from './ahead';
import type { Scanner } from './scanner';
import type { Text } from './text';

/** What is known of the string that the quote stands in. */
export interface StringSoFar {
  text: Text;
  isKey: boolean;
  /** How many unescaped quotes it holds. */
  innerQuotes: number;
  /** How many brackets of JSON inside it are open. */
  openBrackets: number;
}

export type QuoteRole =
  /** `"a"` */
  | { is: 'closer' }
  /** `"say "hi" twice"` */
  | { is: 'text' }
  /** `"""` */
  | { is: 'triple' }
  /** `["a", "b": 1`: it ends a key, where a value or a list's closer is missing. */
  | { is: 'keyCloser' }
  /** `"a, "b"`: it opens the next string, and this one ended `overrun` characters ago. */
  | { is: 'opener'; overrun: number };

const CLOSER: QuoteRole = { is: 'closer' };
const TEXT: QuoteRole = { is: 'text' };

const BEFORE_KEY = /\s*(?:[}\]][\s}\]]*,\s*\{?|,|(?<![{[]\s*)\n)\s*$/;
const VALUE_START = `{[-0123456789${QUOTES}`;

const isInQuotation = ({ innerQuotes }: StringSoFar) => innerQuotes % 2 === 1;

export function roleOfQuote(s: Scanner, string: StringSoFar): QuoteRole {
  const after = s.at + 1;
  const first = s.char(after);
  if (string.text.length === 0 && first === s.text[s.at] && !string.isKey) return { is: 'triple' };
  if (!s.closer) return CLOSER;

  const at = first > ' ' && first < '\x7f' ? after : s.skip(after);
  const next = s.char(at);
  if (string.isKey) return next === ':' ? CLOSER : roleInKey(s, string, first);
  const isFirst = string.innerQuotes === 0;
  // Inner quotes come in pairs, and the first is followed by a word. So valid JSON never waits.
  if (isFirst && (next === ',' || next === s.closer)) return CLOSER;
  if (s.starved || string.openBrackets > 0) return TEXT;
  if (!next.trim()) return isInQuotation(string) && !next ? TEXT : CLOSER;
  if (documentGoesOn(s, string, at)) return CLOSER;
  if (next === ':' && isFirst && standsForKey(s, string, at)) return { is: 'keyCloser' };
  const overrun = swallowedGap(s, string).length;
  return overrun > 0 ? { is: 'opener', overrun } : TEXT;
}

function standsForKey(s: Scanner, { text }: StringSoFar, colon: number): boolean {
  if (s.closer !== '}') return s.closers.at(-2) === '}';
  return /^\w{1,60}$/.test(text.tail()) && oneOf(s.char(s.skip(colon + 1)), VALUE_START);
}

function roleInKey(s: Scanner, key: StringSoFar, first: string): QuoteRole {
  // `{"key: "value"}`
  const colon = /:\s*$/.exec(key.text.tail());
  if (colon && first.trim()) return { is: 'opener', overrun: colon[0].length };
  // `{'it's': 1}`
  return /\p{L}/u.test(first) && s.text[s.at] !== '"' ? TEXT : CLOSER;
}

/** True if what begins at `at` reads as structure, and not as more of the string. */
function documentGoesOn(s: Scanner, string: StringSoFar, at: number): boolean {
  const next = s.char(at);
  if (next === ',') return memberFollowsComma(s, at);
  if (oneOf(next, `]}${s.closer}`)) return containerEnds(s, string, at);
  // `href="//host"` and `href="# "` are no comments.
  if (commentAhead(s, at)) return at > s.at + 1 || s.has(at, '/*') || s.has(at, '// ');
  if (fenceAhead(s, at)) return true;
  if (oneOf(next, SEPARATORS)) return string.innerQuotes === 0 && memberFollowsSeparator(s, at);
  return s.closer === '}' ? keyLacksComma(s, string, at) : itemLacksComma(s, string, at);
}

/** `"a", "b": 1` */
function memberFollowsComma(s: Scanner, comma: number): boolean {
  const member = s.skip(comma + 1);
  const start = s.char(member);
  if (!start.trim() || start === s.closer || commentAhead(s, member)) return true;
  return s.closer === '}' ? keyAhead(s, member) : oneOf(start, VALUE_START);
}

/** `"a"}]`, but not `"x = ["a"] + y"` */
function containerEnds(s: Scanner, string: StringSoFar, at: number): boolean {
  if (s.char(at) === s.closer && !isInQuotation(string)) return true;
  const end = s.skip(at, CLOSERS);
  return !s.char(end) || oneOf(s.char(end), ',`') || breaksLine(s, s.at, end);
}

/** `"a"; "b"` */
function memberFollowsSeparator(s: Scanner, separator: number): boolean {
  const member = s.skip(separator + 1);
  const begins = s.closer !== '}' || keyAhead(s, member);
  return breaksLine(s, separator, member) || (begins && s.char(member) === '"');
}

/** `"a" "b": 1`, `"a" b: 1`, or any key on the next line. */
function keyLacksComma(s: Scanner, { innerQuotes }: StringSoFar, at: number): boolean {
  const followsPlainString = at > s.at + 1 && innerQuotes === 0;
  const standsApart = breaksLine(s, s.at, at) || oneOf(s.char(at), QUOTES) || followsPlainString;
  return standsApart && keyAhead(s, at);
}

/** `["a""b"]`, `["a" 2]`, or any value on the next line. */
function itemLacksComma(s: Scanner, { innerQuotes }: StringSoFar, at: number): boolean {
  if (at === s.at + 1) return innerQuotes === 0 && itemAhead(s, at);
  return (breaksLine(s, s.at, at) || innerQuotes === 0) && oneOf(s.char(at), VALUE_START);
}

/** The structure that a string took in before the quote that opens the next one, if any. */
function swallowedGap(s: Scanner, { text, innerQuotes }: StringSoFar): string {
  const gapOf = (pattern: RegExp) => pattern.exec(text.tail())?.[0] ?? '';
  if (s.closer === '}') return keyAhead(s, s.at) ? gapOf(BEFORE_KEY) : '';
  const gap = gapOf(/,\s*$/);
  return gap && (gap.includes('\n') || (innerQuotes === 0 && itemAhead(s, s.at))) ? gap : '';
}

/** True if a whole string item begins at `at`: the list's end or another string comes after it. */
function itemAhead(s: Scanner, at: number): boolean {
  const end = s.skip(at + 1, IN_DOUBLE);
  if (s.char(at) !== '"' || s.char(end) !== '"' || !/[\p{L}\d]/u.test(s.char(at + 1))) return false;
  const next = s.char(end + 1);
  return next === ']' || (next === ',' && s.char(s.skip(end + 2)) === '"');
}

/** The end of an unclosed string, if it is exactly the closers that the document lacks. */
export function swallowedClosers(s: Scanner, { text }: StringSoFar): string | undefined {
  const [tail, closers] = /\s*([}\]][\s}\]]*)(?:```\s*)?$/.exec(text.tail()) ?? [];
  if (closers?.replace(/\s/g, '') !== [...s.closers].reverse().join('')) return undefined;
  const count = (char: string) => String(text).split(char).length;
  return count(s.closer) > count(s.closer === '}' ? '{' : '[') ? tail : undefined;
}
