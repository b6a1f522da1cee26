// Values without quotes: numbers, keywords and plain words.
import { breaksLine, commentAhead, fenceAhead, keyAhead, oneOf, QUOTES } from './ahead';
import { isLiteral, readLiteral, readLooseLiteral } from './literals';
import type { Scanner, Token } from './scanner';
import { endValue } from './endings';
import { Text } from './text';

const PLAIN = /[^\s,"`/()[\]{}]*/y;
const NEXT_WORD = /[^\s,\]})]{0,40}/y;
const TRAILS_OFF = /^([\d.-]*\d)(?:\.\.\.|…)$/;
const GROUPS: Record<string, RegExp> = {
  '(': /[^)\n]{0,200}/y,
  '[': /[^\]\n]{0,200}/y,
  '{': /[^}\n]{0,200}/y,
};

class Bare implements Token {
  readonly text = new Text();
  /** It may still be a number or a keyword. */
  oneWord = true;
  /** An inner quote is open. */
  quoting = false;

  cut(s: Scanner): void {
    const text = String(this.text).trim();
    if (!s.closer) return finish(s, this);
    const begunKeyword = ['true', 'false', 'null'].some((word) => word.startsWith(text));
    if (begunKeyword || /^[\d.eE+-]+$/.test(text)) {
      s.out.guess(readLooseLiteral(text.replace(/[eE][+-]?$/, '')) ?? readLiteral(text), text);
    } else {
      s.repair('bare-value');
      s.out.leaf(text, text, true);
    }
  }
}

export function beginBare(s: Scanner): void {
  s.out.begin(false);
  s.token = new Bare();
  s.state = inBare;
}

function inBare(s: Scanner): void {
  const bare = s.token as Bare;
  PLAIN.lastIndex = s.at;
  PLAIN.test(s.text);
  take(s, bare, PLAIN.lastIndex);
  if (s.at === s.text.length) return;

  const char = s.text[s.at]!;
  const group = GROUPS[char];
  const end = group ? s.skip(s.at, group) : s.at;
  const stops = bare.text.length > 0 && (group ? opensNext(s, bare) : stopsAt(s, bare, char));
  const lacksQuote = char === '"' && !bare.quoting && oneOf(s.char(s.skip(s.at + 1)), ',}]');
  if (s.starved) return;

  if (lacksQuote) {
    s.repair('missing-quote');
    s.at++;
    s.out.leaf(bare.text.toString(), bare.text.toString(), false);
    endValue(s);
  } else if (stops) {
    finish(s, bare);
  } else {
    if (char === '"') bare.quoting = !bare.quoting;
    if (/[\s,"]/.test(char)) bare.oneWord = false;
    // Brackets that close on the same line belong to the text, with their commas.
    take(s, bare, (oneOf(s.char(end), ')]}') ? end : s.at) + 1);
  }
}

function take(s: Scanner, bare: Bare, end: number): void {
  if (end > s.at) bare.text.add(s.text.slice(s.at, end));
  s.at = end;
}

/** In `1{"a"`, the bracket begins the next value and is no part of the text. */
const opensNext = (s: Scanner, bare: Bare) =>
  bare.oneWord && s.char(s.at + 1) === '"' && isLiteral(bare.text.toString());

function stopsAt(s: Scanner, bare: Bare, char: string): boolean {
  if (!s.closer || oneOf(char, '\n\r]}') || char === s.closer) return true;
  if (char === ',') return s.closer !== '}' || commaEnds(s, bare);
  if (char === '/') return s.has(s.at, '/*') || (s.has(s.at, '//') && !/:/.test(bare.text.tail()));
  if (char === '`') return fenceAhead(s, s.at);
  if (char === ')') return false;

  // A space or a quote: either the text goes on, or a comma is missing.
  const at = s.skip(s.at);
  const next = s.char(at);
  if (commentAhead(s, at)) return true;
  if (!bare.oneWord || !isLiteral(bare.text.toString())) {
    return s.closer === '}' && next === '"' && !bare.quoting && keyAhead(s, at);
  }
  if (!next.trim() || oneOf(next, `,]}${s.closer}`) || breaksLine(s, s.at, at)) return true;
  if (s.closer === '}') return keyAhead(s, at);
  return oneOf(next, `[{${QUOTES}`) || isLiteral(s.text.slice(at, s.skip(at, NEXT_WORD)));
}

/** In an object, a comma with no key after it is part of the value: `1,200` or `red, ripe`. */
function commaEnds(s: Scanner, bare: Bare): boolean {
  const text = bare.oneWord ? bare.text.toString() : '';
  if (/^-?\d{1,3}$/.test(text)) {
    const digit = /\d/.test(s.char(s.at + 1));
    if (s.starved) s.out.preview(+text);
    if (!digit) return true;
  } else if (isLiteral(text)) {
    return true;
  }
  const at = s.skip(s.at + 1);
  const next = s.char(at);
  return (
    !next.trim() ||
    oneOf(next, `,.…{}]${QUOTES}`) ||
    breaksLine(s, s.at, at) ||
    commentAhead(s, at) ||
    keyAhead(s, at)
  );
}

function finish(s: Scanner, bare: Bare): void {
  let text = bare.text.toString().trimEnd();
  let value: ReturnType<typeof readLiteral> | string = readLiteral(text);
  const last = value === undefined && s.closer === ']' && TRAILS_OFF.exec(text)?.[1];
  if (last) {
    s.repair('ellipsis');
    value = readLiteral((text = last));
  }
  if (value === undefined) {
    value = readLooseLiteral(text);
    s.repair(
      value === undefined ? 'bare-value' : typeof value === 'number' ? 'number' : 'constant',
    );
    if (value === undefined) value = text;
  }
  s.out.leaf(value, text, false);
  endValue(s);
}
