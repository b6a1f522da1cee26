import { StreamError } from '../error';
import { isContainer, type Json } from '../json';

/** Passing one of these fails the stream with `limit`. */
export interface PatchLimits {
  /** Levels of nesting in the value. 512 by default. */
  depth?: number;
  /** Length of a patch's path. 16,384 by default. */
  pathLength?: number;
  /** The value's size, in about the bytes of memory that it takes. 64 × 2²⁰ by default. */
  size?: number;
  /** Length of one event or line, where a stream is decoded. 16 × 2²⁰ by default. */
  event?: number;
}

type Bounds = Required<Omit<PatchLimits, 'event'>>;

export const DEFAULT_DEPTH = 512;

/** What a value takes apart from its text. */
const SLOT_SIZE = 8;
const CONTAINER_SIZE = 64;

/** Counts what one stream's patches have built, and throws `limit` before it is too much. */
export class Budget {
  readonly #bounds: Bounds;
  #size = 0;
  #copied = 0;

  constructor({ depth = DEFAULT_DEPTH, pathLength = 2 ** 14, size = 2 ** 26 }: PatchLimits = {}) {
    if (!(depth >= 0 && pathLength >= 0 && size >= 0)) {
      throw new RangeError('Each of the limits must be a number, 0 or more.');
    }
    this.#bounds = { depth, pathLength, size };
  }

  /** Throws if `amount` is over the limit called `name`. */
  check(name: keyof Bounds, amount: number): void {
    const limit = this.#bounds[name];
    if (amount <= limit) return;
    const message = `The stream passed limits.${name}, ${limit}. Raise it if that is expected.`;
    throw new StreamError('limit', message);
  }

  /** The size of a value that stands `depth` levels down. Throws if it reaches too deep. */
  measure(value: Json | undefined, depth = 0): number {
    if (value === undefined) return 0;
    if (!isContainer(value)) return SLOT_SIZE + (typeof value === 'string' ? value.length : 0);
    this.check('depth', depth + 1);
    let size = CONTAINER_SIZE;
    if (Array.isArray(value)) for (const item of value) size += this.measure(item, depth + 1);
    else for (const key in value) size += key.length + this.measure(value[key], depth + 1);
    return size;
  }

  /** Counts growth, or with a negative `size`, what was taken out. */
  spend(size: number): void {
    this.check('size', this.#size + size);
    this.#size += size;
  }

  /**
   * Counts work that a few bytes of patch can ask for without end, such as a copy. It is never
   * given back, or copying and removing in turn would hold the thread for as long as it liked.
   */
  spendOnCopy(size: number): void {
    this.#copied += size;
    this.check('size', this.#copied);
  }
}
