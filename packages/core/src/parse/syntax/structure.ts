// The states between the members of objects and arrays.
import { fenceAhead, oneOf, QUOTES, SEPARATORS } from './ahead';
import { beginBare } from './bare';
import { closeAll, closeContainer, mendCloser, openContainer } from './brackets';
import { skipComment } from './comments';
import { endKey, endValue } from './endings';
import { isLiteral } from './literals';
import { skipReasoning } from './reasoning';
import type { Scanner } from './scanner';
import { beginString } from './strings';

const BARE_KEY = /[^:=,{}[\]"\n`]{0,200}/y;
const DOTS = /[.…]{0,20}/y;
const FIRST_ITEM = /[\w.+-]{0,40}/y;

export function afterValue(s: Scanner): void {
  const char = s.next();
  if (char === ',') {
    s.at++;
    s.comma = true;
    s.state = beforeMember;
  } else if (char === s.closer) {
    s.at++;
    closeContainer(s);
  } else if (char && !skipNoise(s, char, true)) {
    s.repair('missing-comma');
    if (oneOf(char, SEPARATORS)) s.at++;
    s.state = beforeMember;
  }
}

export function beforeMember(s: Scanner): void {
  const char = s.next();
  const inObject = s.closer === '}';
  if (char === '"') return inObject ? beginString(s, true) : beginValue(s, char);
  if (!char) return;
  if (char === s.closer) {
    if (s.comma) s.repair('trailing-comma');
    s.at++;
    closeContainer(s);
  } else if (char === ',') {
    s.repair('extra-comma');
    s.at++;
  } else if (s.closers.length === 1 && !inObject && !s.comma && skipReasoning(s, '[')) {
    return;
  } else if (skipNoise(s, char, inObject || s.inFence)) {
    return;
  } else if (!inObject) {
    beginValue(s, char);
  } else if (quoteAhead(s, char)) {
    beginString(s, true);
  } else if (char === '{' && s.closers.at(-2) === ']') {
    s.repair('missing-closer');
    closeContainer(s);
    s.state = beforeMember;
  } else if (!s.starved) {
    readBareKey(s);
  }
}

function readBareKey(s: Scanner): void {
  const end = s.skip(s.at, BARE_KEY);
  const colon = s.char(end) === '"' ? end + 1 : end;
  const isKey = oneOf(s.char(colon), ':=') && end > s.at;
  if (s.starved) return;
  s.repair(isKey ? 'bare-key' : 'stray-text');
  if (isKey) endKey(s, s.text.slice(s.at, end).trim());
  s.at = Math.max(isKey ? colon : end, s.at + 1);
}

export function beforeColon(s: Scanner): void {
  const char = s.next();
  if (char === ':') {
    s.at++;
  } else {
    const length = s.has(s.at, '=>') ? 2 : +oneOf(char, '=：');
    if (!char || s.starved || skipComment(s)) return;
    s.repair('missing-colon');
    s.at += length;
  }
  s.state = afterColon;
}

export function afterColon(s: Scanner): void {
  const char = s.next();
  if (char === '"') return beginValue(s, char);
  if (oneOf(char, ',}]')) {
    s.repair('missing-value');
    endValue(s);
  } else if (char && !skipNoise(s, char, false)) {
    beginValue(s, char);
  }
}

/** Deals with what may stand between members. True if it did, or if it is too early to say. */
function skipNoise(s: Scanner, char: string, fenceEnds: boolean): boolean {
  if (char === '/' || char === '#') return skipComment(s);
  if (char === '}' || char === ']') return (mendCloser(s, char), true);
  if (char === '`' && fenceEnds && fenceAhead(s, s.at)) return (closeAll(s), true);
  if (char === '.' || char === '…') {
    const end = s.skip(s.at, DOTS);
    if (!s.starved && (char === '…' || end - s.at > 2) && !/\p{L}/u.test(s.char(end))) {
      s.repair('ellipsis');
      s.at = end;
      return true;
    }
  }
  return s.starved;
}

const quoteAhead = (s: Scanner, char: string) => oneOf(char, QUOTES) || s.has(s.at, '\\"');

/** True for a Python tuple, and false for text such as `(555) 0100`. */
function tupleAhead(s: Scanner): boolean {
  const start = s.skip(s.at + 1);
  if (oneOf(s.char(start), `)([{"'`)) return true;
  const end = s.skip(start, FIRST_ITEM);
  return s.char(end) === ',' && isLiteral(s.text.slice(start, end));
}

/** Begins the value whose first character is `char`. */
export function beginValue(s: Scanner, char: string): void {
  const quoted = char === '"' || quoteAhead(s, char);
  const opens = char === '{' || char === '[' || (char === '(' && tupleAhead(s));
  if (s.starved) return;
  if (s.closer) s.out.member(s.key);
  if (quoted) beginString(s, false);
  else if (!opens) beginBare(s);
  else if (char === '{' && s.out.wantsText) s.state = braceForText;
  else openContainer(s, char);
}

/** Where the schema wants text, `{name}` and `{a: string}` are text. JSON is still read as JSON. */
function braceForText(s: Scanner): void {
  const isText = /[a-z]/i.test(s.char(s.at + 1));
  if (s.starved) return;
  if (isText) beginBare(s);
  else openContainer(s, '{');
}
