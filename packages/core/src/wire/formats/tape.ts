import { StreamError } from '../../error';
import { copyOf, type Chunk } from '../text';

/** What a kept chunk costs besides its content. */
const CHUNK_WEIGHT = 32;

/** A body that can be read again from its start, for as long as it is not known what it is. */
export class Tape {
  readonly #rest: AsyncIterator<Chunk>;
  readonly #onChunk: (() => void) | undefined;
  #kept: Chunk[];
  #recording = true;
  #room: number;

  constructor(seen: Chunk[], rest: AsyncIterator<Chunk>, room: number, onChunk?: () => void) {
    this.#kept = seen;
    this.#rest = rest;
    this.#room = room;
    this.#onChunk = onChunk;
  }

  /** The body from its start. Leaving this does not close the source. */
  async *play(): AsyncGenerator<Chunk, void> {
    yield* this.#kept;
    if (!this.#recording) this.#kept = [];
    for (let next = await this.#rest.next(); !next.done; next = await this.#rest.next()) {
      this.#onChunk?.();
      if (this.#recording) this.#keep(next.value);
      yield next.value;
    }
  }

  /** Keeps nothing more, so the playing that has begun, or the next, is the last. */
  stop(): void {
    this.#recording = false;
  }

  #keep(chunk: Chunk): void {
    this.#room -= Math.max(chunk.length, CHUNK_WEIGHT);
    if (this.#room < 0) {
      throw new StreamError('limit', 'Too much text came before any answer. Raise limits.size.');
    }
    this.#kept.push(copyOf(chunk));
  }
}
