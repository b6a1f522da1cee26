// Quoted keys and values. Whether a quote ends one is decided in quotes.ts.
import { closeContainer } from './brackets';
import { readEscape } from './escapes';
import { roleOfQuote, swallowedClosers, type StringSoFar } from './quotes';
import type { Scanner, Token } from './scanner';
import { endKey, endValue } from './endings';
import { Text } from './text';

const CLOSING: Record<string, string> = { '“': '”"', '”': '”"', '‘': "’'", '’': "’'" };

export class Quoted implements Token, StringSoFar {
  readonly text: Text = new Text();
  readonly isKey: boolean;
  /** The characters that may close it. */
  readonly quotes: string;
  /** It opened with `\"`, as JSON that was stringified twice does. */
  readonly escaped: boolean;
  triple = false;
  innerQuotes = 0;
  openBrackets = 0;
  #unsent = '';

  constructor(isKey: boolean, opener: string) {
    this.isKey = isKey;
    this.escaped = opener === '\\';
    this.quotes = this.escaped || opener === '"' ? '"' : (CLOSING[opener] ?? opener);
  }

  add(s: Scanner, piece: string): void {
    this.text.add(piece);
    if (this.openBrackets > 0) {
      this.openBrackets = Math.max(0, this.openBrackets - piece.replace(/[^}\]]/g, '').length);
    }
    if (this.isKey) return;
    this.#unsent += piece;
    if (this.#unsent.length > 4096) this.flush(s);
  }

  flush(s: Scanner, all = false): void {
    const unsent = this.#unsent;
    if (!unsent) return;
    // The first half of a surrogate pair waits for its second.
    const split = !all && (unsent.charCodeAt(unsent.length - 1) & 0xfc00) === 0xd800;
    this.#unsent = split ? unsent.slice(-1) : '';
    s.out.grow(split ? unsent.slice(0, -1) : unsent);
  }

  /** Ends it. An `edited` text is shown again in place of what has streamed. */
  finish(s: Scanner, edited?: string, cut = false): void {
    const text = edited ?? this.text.toString();
    if (this.isKey) return endKey(s, text);
    if (edited === undefined) this.flush(s, true);
    s.out.leaf(text, text, cut, edited !== undefined);
    endValue(s);
  }

  /** Ends it before its last `count` characters, which are read again as structure. */
  endBefore(s: Scanner, count: number, cut = false): void {
    const text = String(this.text);
    s.repair('missing-quote');
    this.finish(s, text.slice(0, -count), cut);
    if (!cut) s.unread(text.slice(-count));
  }

  cut(s: Scanner): void {
    if (this.isKey) return;
    const text = String(this.text);
    const closers = swallowedClosers(s, this);
    // This is also what a cut-off looks like, and only the review can tell them apart.
    if (closers) return this.endBefore(s, closers.length, true);
    const whole = text.slice(0, text.length - this.#unsent.length);
    s.out.leaf(whole, whole, true);
  }
}

export function beginString(s: Scanner, isKey: boolean): void {
  const opener = s.text[s.at]!;
  if (!isKey) s.out.begin(true);
  if (opener !== '"') s.repair('quote-style');
  s.at += opener === '\\' ? 2 : 1;
  s.token = new Quoted(isKey, opener);
  s.state = inString;
}

function inString(s: Scanner): void {
  const string = s.token as Quoted;
  const { text, at: start } = s;
  const { quotes } = string;
  const [quote, other] = [quotes.charCodeAt(0), quotes.charCodeAt(quotes.length - 1)];
  let [at, code] = [start, 0];
  for (; at < text.length; at++) {
    code = text.charCodeAt(at);
    if (code === quote || code === 92 || code < 32 || code === other) break;
  }
  if (at > start) string.add(s, text.slice(start, at));
  s.at = at;
  if (at === text.length) return;

  if (code < 32) {
    s.repair(code === 10 || code === 13 ? 'raw-newline' : 'control-character');
    string.add(s, text[s.at++]!);
  } else if (code === 92) {
    readEscape(s, string);
  } else if (string.triple) {
    atTripleQuote(s, string);
  } else {
    atQuote(s, string);
  }
}

function atQuote(s: Scanner, string: Quoted): void {
  const role = roleOfQuote(s, string);
  if (s.starved) return;
  if (role.is === 'opener') {
    string.endBefore(s, role.overrun);
  } else if (role.is === 'triple') {
    s.repair('triple-quote');
    string.triple = true;
    s.at += 2;
  } else if (role.is === 'text') {
    s.repair('inner-quote');
    if (/[{[]\s*$/.test(string.text.tail().slice(-12))) string.openBrackets++;
    string.innerQuotes++;
    string.add(s, s.text[s.at++]!);
  } else if (role.is === 'keyCloser') {
    s.out.drop();
    s.repair(s.closer === '}' ? 'missing-value' : 'missing-closer');
    if (s.closer !== '}') closeContainer(s);
    endKey(s, String(string.text));
    s.at = s.skip(s.at + 1) + 1;
    s.state = s.states.afterColon;
  } else {
    s.at++;
    string.finish(s);
  }
}

function atTripleQuote(s: Scanner, string: Quoted): void {
  const quote = s.text[s.at]!;
  // Of four quotes in a row, the first belongs to the text.
  const closes = s.has(s.at, quote.repeat(3)) && s.char(s.at + 3) !== quote;
  if (s.starved) return;
  if (!closes) return string.add(s, s.text[s.at++]!);
  s.at += 3;
  string.finish(s);
}
