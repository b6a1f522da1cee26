/** How many chunks are kept apart. Joining them costs time, and not joining them memory. */
const MAX_CHUNKS = 2 ** 15;

/** The whole text, which is kept on every read and seldom asked for. */
export class Source {
  #joined = '';
  #chunks: string[] = [];

  add(chunk: string): void {
    this.#chunks.push(chunk);
    if (this.#chunks.length === MAX_CHUNKS) this.read();
  }

  read(): string {
    this.#joined += this.#chunks.join('');
    this.#chunks = [];
    return this.#joined;
  }
}
