import type { Json } from '../../json';
import type { EventLimit } from '../limit';

/** One piece of a body: a JSON value, or text that is not JSON. */
export interface Message {
  text: string;
  json?: Json;
  /** The name of the server-sent event that it came in. Undefined outside server-sent events. */
  event?: string;
  /** The body ended before it, or its event, was closed. Its JSON may be whole all the same. */
  cut?: boolean;
}

export interface Splitter {
  feed(chunk: string): Iterable<Message>;
  end(): Iterable<Message>;
}

/** Text outside JSON is only ever quoted in errors, so a long line is handed on in pieces. */
const MAX_PROSE = 4096;

/** Follows brackets, not lines: values may be indented over many lines, or have none between. */
export class ValueSplitter implements Splitter {
  readonly #limit: EventLimit;
  /** Asked once, of the first item of a list that opens the text: are the items the messages? */
  #isMessage: ((item: Json) => boolean) | undefined;
  #inList = false;
  #state: 'between' | 'prose' | 'value' | 'string' | 'escape' = 'between';
  #held = '';
  #depth = 0;
  #isList = false;
  /** The last character outside strings that was not white space, and the space since. */
  #last = '';
  #gap: 'none' | 'line break' | 'indent' = 'none';

  constructor(limit: EventLimit, isMessage?: (item: Json) => boolean) {
    this.#limit = limit;
    this.#isMessage = isMessage;
  }

  *feed(chunk: string): Iterable<Message> {
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const char = chunk[at]!;
      if (this.#breaksAt(char)) yield this.#finish(chunk.slice(start, at));
      if (this.#state === 'between') {
        if (!char.trim() || (this.#inList && (char === ',' || char === ']'))) continue;
        this.#state = char === '{' || char === '[' ? 'value' : 'prose';
        this.#isList = char === '[';
        start = at;
      }
      if (this.#state === 'prose') {
        if (this.#held.length + at - start < MAX_PROSE) continue;
        yield this.#finish(chunk.slice(start, at + 1));
      } else if (this.#closesAt(char)) {
        const rest = chunk.slice(start, at + 1);
        const message = this.#depth ? this.#firstItem(rest) : this.#finish(rest);
        if (message) yield message;
      }
    }
    if (this.#state === 'between') return;
    this.#limit.add(chunk.length - start);
    this.#held += chunk.slice(start);
  }

  *end(): Iterable<Message> {
    if (this.#state === 'between') return;
    const cut = this.#state !== 'prose';
    yield { ...this.#finish(''), cut };
  }

  /** A line that lacks a bracket or a quote must not swallow the lines after it. */
  #breaksAt(char: string): boolean {
    if (this.#state !== 'value') return char === '\n' && this.#state !== 'between';
    if (char !== '{' || this.#gap === 'none') return false;
    return !'[,:'.includes(this.#last) || (this.#gap === 'line break' && !this.#isList);
  }

  /** Takes one character of a value. True if it closes the value, or an item that is asked about. */
  #closesAt(char: string): boolean {
    if (this.#state === 'escape') {
      this.#state = 'string';
    } else if (this.#state === 'string') {
      if (char === '"') this.#state = 'value';
      if (char === '\\') this.#state = 'escape';
    } else if (char === '\n') {
      this.#gap = 'line break';
    } else if (char === ' ' || char === '\t') {
      if (this.#gap !== 'none') this.#gap = 'indent';
    } else {
      this.#gap = 'none';
      this.#last = char;
      if (char === '"') this.#state = 'string';
      if (char === '{' || char === '[') this.#depth++;
      if (char === '}' || char === ']') {
        this.#depth--;
        return !this.#depth || (this.#depth === 1 && this.#isList && !!this.#isMessage);
      }
    }
    return false;
  }

  #firstItem(rest: string): Message | undefined {
    const text = (this.#held + rest).slice(1);
    const json = this.#limit.parse(text);
    this.#inList = json !== undefined && this.#isMessage!(json);
    this.#isMessage = undefined;
    if (!this.#inList) return;
    this.#reset();
    return { text, json };
  }

  #finish(rest: string): Message {
    const text = this.#held + rest;
    const json = this.#state === 'value' ? this.#limit.parse(text) : undefined;
    this.#reset();
    return { text, json };
  }

  #reset(): void {
    this.#state = 'between';
    this.#held = '';
    this.#depth = 0;
    this.#isMessage = undefined;
    this.#limit.reset();
  }
}
