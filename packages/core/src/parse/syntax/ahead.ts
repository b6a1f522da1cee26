// Questions about the text ahead that several rules ask.
import type { Scanner } from './scanner';

/** True if `char` is one of `chars`. The end of the text is none of them. */
export const oneOf = (char: string, chars: string): boolean => !!char && chars.includes(char);

export const QUOTES = '"\'`“”‘’';

/** What is written in place of a comma. */
export const SEPARATORS = ';，';

export const CLOSERS: RegExp = /[\s\]})]{0,200}/y;
export const WORD: RegExp = /[\w$\xc0-\u1fff\u3040-\ufdff-]{0,80}/y;
export const IN_DOUBLE: RegExp = /[^"”\n]{0,200}/y;
const IN_SINGLE = /[^'’`\n]{0,200}/y;

/** True if a key and its colon begin at `index`. */
export function keyAhead(s: Scanner, index: number): boolean {
  if (s.char(index) === '\\') index++;
  const first = s.char(index);
  if (oneOf(first, QUOTES)) {
    const end = s.skip(index + 1, oneOf(first, '"“”') ? IN_DOUBLE : IN_SINGLE);
    return oneOf(s.char(end), QUOTES) && oneOf(s.char(s.skip(end + 1)), ':：');
  }
  const end = s.skip(index, WORD);
  const colon = s.skip(s.char(end) === '"' ? end + 1 : end);
  // A slash after the colon makes it a URL.
  return end > index && s.char(colon) === ':' && s.char(colon + 1) !== '/';
}

export const commentAhead = (s: Scanner, index: number): boolean =>
  s.has(index, '/*') || s.has(index, '//') || s.has(index, '# ');

export const fenceAhead = (s: Scanner, index: number): boolean => s.has(index, '```');

export const breaksLine = (s: Scanner, from: number, to: number): boolean =>
  s.text.slice(from, to).includes('\n');
