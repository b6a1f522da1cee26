import { StreamError } from '../error';
import type { Json } from '../json';

const DEFAULT_LIMIT = 2 ** 24;
/** The most pieces that one event may come in. Each costs memory of its own. */
const MAX_PIECES = 2 ** 20;
/** What a container or a member counts as: parsed, `{},` takes twenty times its length. */
const NODE_WEIGHT = 16;

/** Keeps one event or line under `limits.event`, while it arrives and before it is parsed. */
export class EventLimit {
  readonly #limit: number;
  #open = 0;

  constructor(limit: number = DEFAULT_LIMIT) {
    this.#limit = limit;
  }

  /** Counts a piece of an event that has not ended yet. */
  add(length: number): void {
    this.#open += Math.max(length, this.#limit / MAX_PIECES);
    if (this.#open > this.#limit) this.#fail();
  }

  /** Starts on the next event. */
  reset(): void {
    this.#open = 0;
  }

  /** The value of a whole event, or undefined if it is not JSON. */
  parse(text: string): Json | undefined {
    if (text.length > this.#limit) this.#fail();
    // A limit that was lowered is about length alone.
    let room = Math.max(this.#limit, DEFAULT_LIMIT) - text.length;
    if (text.length * NODE_WEIGHT > room) {
      for (const nodes = /[[{,]/g; nodes.test(text); room -= NODE_WEIGHT) {
        if (room < 0) this.#fail();
      }
    }
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  }

  #fail(): never {
    const message = `One event or line is too large. Raise limits.event above ${this.#limit}.`;
    throw new StreamError('limit', message);
  }
}
