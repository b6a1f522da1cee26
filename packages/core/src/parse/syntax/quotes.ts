// Whether an unescaped quote ends its string. Only what follows it can tell.
import {
  breaksLine,
  CLOSERS,
  commentAhead,
  IN_DOUBLE,
  SEPARATORS,
  fenceAhead,
  keyAhead,
  oneOf,
  QUOTES,
} from './ahead';
import type { Scanner } from './scanner';
import type { Quoted } from './strings';

/**
 * `key` ends a key that stands where a value or a list's closer is missing. A number says that the quote
 * opens the next string, and that this one ended so many characters ago.
 */
export type Verdict = 'close' | 'inner' | 'triple' | 'key' | number;

const BEFORE_KEY = /\s*(?:[}\]][\s}\]]*,\s*\{?|,|(?<![{[]\s*)\n)\s*$/;
const VALUE_START = `{[-0123456789${QUOTES}`;

export function judgeQuote(s: Scanner, string: Quoted): Verdict {
  const after = s.at + 1;
  const first = s.char(after);
  if (!string.text.length && first === s.text[s.at] && !string.isKey) return 'triple';
  if (!s.closer) return 'close';

  const at = first > ' ' && first < '\x7f' ? after : s.skip(after);
  const next = s.char(at);
  if (string.isKey) return next === ':' ? 'close' : judgeKey(s, string, first);
  // Inner quotes come in pairs, and the first is followed by a word. So valid JSON never waits.
  if (!string.inner && (next === ',' || next === s.closer)) return 'close';
  if (s.starved || string.embedded) return 'inner';
  if (!next.trim()) return string.inner % 2 && !next ? 'inner' : 'close';
  if (structureFollows(s, string, at)) return 'close';
  if (next === ':' && !string.inner && isKey(s, string, at)) return 'key';
  return missingQuote(s, string) || 'inner';
}

function isKey(s: Scanner, { text }: Quoted, colon: number): boolean {
  if (s.closer !== '}') return s.closers.at(-2) === '}';
  return /^\w{1,60}$/.test(text.tail()) && oneOf(s.char(s.skip(colon + 1)), VALUE_START);
}

function judgeKey(s: Scanner, key: Quoted, first: string): Verdict {
  const colon = /:\s*$/.exec(key.text.tail());
  if (colon && first.trim()) return colon[0].length;
  return /\p{L}/u.test(first) && s.text[s.at] !== '"' ? 'inner' : 'close';
}

/** True if what begins at `at` reads as the document going on. */
function structureFollows(s: Scanner, { inner }: Quoted, at: number): boolean {
  const next = s.char(at);
  const spaced = at > s.at + 1;
  const newLine = breaksLine(s, s.at, at);
  const inObject = s.closer === '}';

  if (next === ',') {
    const member = s.skip(at + 1);
    const start = s.char(member);
    if (!start.trim() || start === s.closer || commentAhead(s, member)) return true;
    return inObject ? keyAhead(s, member) : oneOf(start, VALUE_START);
  }
  if (oneOf(next, `]}${s.closer}`)) {
    if (next === s.closer && inner % 2 === 0) return true;
    const end = s.skip(at, CLOSERS);
    return !s.char(end) || oneOf(s.char(end), ',`') || breaksLine(s, s.at, end);
  }
  // `href="//host"` and `href="# "` are no comments.
  if (commentAhead(s, at)) return spaced || s.has(at, '/*') || s.has(at, '// ');
  if (fenceAhead(s, at)) return true;

  // A comma is missing.
  if (oneOf(next, SEPARATORS)) {
    const member = s.skip(at + 1);
    const begins = !inObject || keyAhead(s, member);
    return !inner && (breaksLine(s, at, member) || (begins && s.char(member) === '"'));
  }
  if (!inObject && !spaced) return !inner && itemAhead(s, at);
  if (!inObject) return (newLine || !inner) && oneOf(next, VALUE_START);
  return (newLine || oneOf(next, QUOTES) || (spaced && !inner)) && keyAhead(s, at);
}

/** How much structure a string took in before the quote that opens the next one, or 0. */
function missingQuote(s: Scanner, { text, inner }: Quoted): number {
  const gapOf = (pattern: RegExp) => pattern.exec(text.tail())?.[0] ?? '';
  if (s.closer === '}') return keyAhead(s, s.at) ? gapOf(BEFORE_KEY).length : 0;
  const gap = gapOf(/,\s*$/);
  return gap && (gap.includes('\n') || (!inner && itemAhead(s, s.at))) ? gap.length : 0;
}

/** True if a whole string item begins at `at`: the list's end or another string comes after it. */
function itemAhead(s: Scanner, at: number): boolean {
  const end = s.skip(at + 1, IN_DOUBLE);
  if (s.char(at) !== '"' || s.char(end) !== '"' || !/[\p{L}\d]/u.test(s.char(at + 1))) return false;
  const next = s.char(end + 1);
  return next === ']' || (next === ',' && s.char(s.skip(end + 2)) === '"');
}

/** The end of an unclosed string, if it is exactly the closers that the document lacks. */
export function swallowedClosers(s: Scanner, { text }: Quoted): string | undefined {
  const [tail, closers] = /\s*([}\]][\s}\]]*)(?:```\s*)?$/.exec(text.tail()) ?? [];
  if (closers?.replace(/\s/g, '') !== [...s.closers].reverse().join('')) return undefined;
  const count = (char: string) => String(text).split(char).length;
  return count(s.closer) > count(s.closer === '}' ? '{' : '[') ? tail : undefined;
}
