const TAIL = 64;

/**
 * Text that is built from many pieces. Plain `+=` would keep a node for each piece, and copy the
 * whole text every time that a rule looks at its end.
 */
export class Text {
  length = 0;
  #head = '';
  #parts: string[] = [];
  #tail = '';
  /** How many of the parts `#tail` has seen. */
  #seen = 0;

  add(piece: string): void {
    this.length += piece.length;
    if (this.#parts.push(piece) < 1024) return;
    this.tail();
    this.#head += this.#parts.join('');
    this.#parts = [];
    this.#seen = 0;
  }

  /** The last few characters. */
  tail(): string {
    while (this.#seen < this.#parts.length) this.#tail += this.#parts[this.#seen++]!;
    return (this.#tail = this.#tail.slice(-TAIL));
  }

  toString(): string {
    let text = this.#head;
    for (const part of this.#parts) text += part;
    return text;
  }
}
