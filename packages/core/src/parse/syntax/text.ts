const TAIL = 64;
const BLOCK = 1024;

/**
 * Text that is built from many pieces. With `+=` alone, the engine would keep a node for each
 * piece, and copy the whole text every time that a rule looks at its end.
 */
export class Text {
  #head = '';
  #recent = '';

  get length(): number {
    return this.#head.length + this.#recent.length;
  }

  add(piece: string): void {
    this.#recent += piece;
    if (this.#recent.length < BLOCK) return;
    // Slicing joins the pieces.
    this.#head += this.#recent.slice(0, -TAIL);
    this.#recent = this.tail();
  }

  /** The last few characters. */
  tail(): string {
    return this.#recent.slice(-TAIL);
  }

  toString(): string {
    return this.#head + this.#recent;
  }
}
