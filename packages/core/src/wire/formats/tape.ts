import { StreamError } from '../../error';
import { copyOf, type Chunk } from '../text';
import type { Begun } from './objects';

/** What a kept chunk costs besides its content. */
const CHUNK_WEIGHT = 32;

/** A body that can be read again from its start, for as long as it is not known what it is. */
export class Tape {
  readonly #rest: AsyncIterator<Chunk>;
  readonly #onChunk: (() => void) | undefined;
  #kept: Chunk[];
  #recording = true;
  #room: number;

  /** `room` is how many more characters or bytes it may keep. */
  constructor(seen: Chunk[], { rest, onChunk }: Begun, room: number) {
    this.#kept = seen;
    this.#rest = rest as AsyncIterator<Chunk>;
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
