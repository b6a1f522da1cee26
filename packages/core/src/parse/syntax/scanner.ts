import { quote, StreamError } from '../../error';
import type { Builder } from '../align/builder';
import type { Preview } from '../align/preview';
import type { ParserLimits } from '../options';
import { Source } from './source';

/**
 * Reads on from `at`, where there is always a character. A state that has to look ahead does so
 * first, and returns without changing anything if that leaves the scanner `starved`. It then runs
 * again from the same place with more text, which is why cuts never change the result.
 */
export type State = (s: Scanner) => void;

/** The states that others lead back to. The scanner holds them, so their files form no cycle. */
export type States = Record<
  'prose' | 'beforeMember' | 'beforeColon' | 'afterColon' | 'afterValue',
  State
>;

/** A quoted string or a bare value that is being read. */
export interface Token {
  /** Ends it where the text ends. */
  cut(s: Scanner): void;
  /** Hands on what has been read so far. */
  flush?(s: Scanner): void;
}

// Every look ahead is bounded like this one, so the tail that is held back stays short.
const SPACE = /\s{0,200}/y;

/** The repairs that can be read in no other way. */
const SAFE_REPAIR = /^(?:fence|byte-order-mark|trailing-comma)$/;

/** The place in the text, and the means to look past it. The states are in the files beside it. */
export class Scanner {
  text = '';
  at = 0;
  starved = false;
  ended = false;
  state: State;
  token: Token | undefined = undefined;
  /** What closes each open container, and the innermost one. It is empty outside of them. */
  readonly closers: string[] = [];
  closer = '';
  /** The key whose value comes next. */
  key = '';
  /** A comma has been read since the last member. */
  comma = false;
  /** A line has ended since the last thing that was read outside a value. */
  newLine = true;
  /** What came last outside a value, spaces and comments aside. */
  last: 'start' | 'fence' | 'value' | 'prose' = 'start';
  inFence = false;
  /** The whole text, for an error or the review. */
  readonly source: Source = new Source();
  /** The kinds of repair that were made outside any value. */
  readonly around: Set<string> = new Set();
  /** It has made a repair that could be the wrong one. */
  mended = false;
  /** It has read `\b`, `\f`, `\n`, `\r` or `\t`, which may have been meant as written. */
  readControlEscape = false;
  readonly states: States;
  readonly out: Builder;
  readonly preview: Preview;
  readonly limits: Required<ParserLimits>;
  readonly #strict: boolean;
  #base = 0;
  #spaces = 0;
  #repairs = 0;

  constructor(
    states: States,
    out: Builder,
    preview: Preview,
    limits: Required<ParserLimits>,
    strict: boolean,
  ) {
    this.states = states;
    this.state = states.prose;
    this.out = out;
    this.preview = preview;
    this.limits = limits;
    this.#strict = strict;
  }

  get offset(): number {
    return this.#base + this.at;
  }

  feed(chunk: string): void {
    this.source.add(chunk);
    this.#base += this.at;
    this.text = this.at < this.text.length ? this.text.slice(this.at) + chunk : chunk;
    this.at = 0;
    this.starved = false;
    while (this.at < this.text.length && !this.starved) this.state(this);
    this.token?.flush?.(this);
  }

  /** Leaves every open container as it is, unfinished. */
  abandon(): void {
    while (this.closers.pop()) this.out.close(true);
    this.closer = '';
    this.state = this.states.prose;
  }

  /** Puts back text that a string took by mistake. */
  unread(text: string): void {
    this.#base += this.at - text.length;
    this.text = text + this.text.slice(this.at);
    this.at = 0;
  }

  /** The character at `index`. It is empty past the end, which starves unless no more will come. */
  char(index: number): string {
    if (index < this.text.length) return this.text[index]!;
    this.starved = !this.ended;
    return '';
  }

  /** The index after a run of `pattern`, which is sticky, bounded and may match nothing. */
  skip(index: number, pattern: RegExp = SPACE): number {
    pattern.lastIndex = index;
    if (pattern.test(this.text)) index = pattern.lastIndex;
    this.char(index);
    return index;
  }

  has(index: number, word: string): boolean {
    for (let i = 0; i < word.length; i++) if (this.char(index + i) !== word[i]) return false;
    return true;
  }

  /** Reads past whitespace. Returns the next character, or nothing at the end of the chunk. */
  next(): string {
    for (const { text } = this; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === 10) {
        this.newLine = true;
      } else if (code !== 32 && code !== 13 && code !== 9) {
        if ((code > 32 && code < 127) || !/[\s\u180e\u200b\u2060]/.test(text[this.at]!)) {
          this.#spaces = 0;
          return text[this.at]!;
        }
        this.repair(code === 0xfeff ? 'byte-order-mark' : 'unicode-space');
      }
      if (++this.#spaces > this.limits.whitespace) this.exceed('whitespace');
    }
    return '';
  }

  /** Reports a repair at the current place. */
  repair(kind: string): void {
    if (this.#strict) this.#refuse(kind);
    this.mended ||= !SAFE_REPAIR.test(kind);
    if (!this.closer && !this.token) this.around.add(kind);
    else if (this.out.note(kind) && ++this.#repairs > this.limits.repairs) this.exceed('repairs');
  }

  #refuse(kind: string): never {
    // The excerpt stops at the fault, since what follows may not have arrived.
    const { offset } = this;
    const source = this.source.read();
    const lines = source.slice(0, offset).split('\n');
    const [line, column] = [lines.length, lines.at(-1)!.length + 1];
    const excerpt = source.slice(Math.max(0, offset - 40), offset + 1);
    const message = `Not strict JSON (${kind}) at line ${line}, column ${column}: ${quote(excerpt)}. Turn strict off to repair it.`;
    throw new StreamError('syntax', message, { offset, line, column, excerpt });
  }

  exceed(name: keyof ParserLimits): never {
    const message = `The text passes the ${name} limit of ${this.limits[name]}. Raise limits.${name} if it is meant to.`;
    throw new StreamError('limit', message, { offset: this.offset });
  }
}
