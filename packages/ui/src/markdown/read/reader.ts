import type { Token, Tokens } from 'marked';
import { lexBlocks, type Block } from './blocks';
import { keyOf, type Definitions } from './definitions';
import { withoutUndecidedLine } from './heal';
import { LOOKAHEAD_LINES } from './lookahead';
import { join, split } from './parts';
import { childrenOf, descend, type Definition, type Ending, type Leaf, type Piece } from './tokens';

export interface Reading {
  tokens: Token[];
  /** The same map for as long as it holds the same definitions. */
  definitions: Definitions;
}

/**
 * Reads growing Markdown into blocks. Only the open end is lexed again: a finished block, list item
 * or table row keeps its token, by identity. A whole text reads the same however it was cut.
 */
export class MarkdownReader {
  #text = '';
  #finished: Token[] = [];
  /** The finished items or rows of the list or table that `#open` starts with. */
  #head: Block | undefined;
  #open = '';
  /** The definitions in `#finished` and `#head`. */
  #defined: Definition[] = [];
  #definitions: Definitions = new Map();

  read(text: string, ending: Ending): Reading {
    this.#take(text);
    const source = withoutUndecidedLine(this.#open, ending);
    const undecided = this.#open.slice(source.length);
    const blocks = lexBlocks(source);

    for (const block of blocks.splice(0, countEnded(blocks))) {
      this.#finished.push(join(this.#head, block).token);
      this.#defined.push(...definitionsIn([block]));
      this.#head = undefined;
    }
    const open = blocks.map((block, index) => (index ? block : join(this.#head, block)).token);
    const parts = blocks[0] && split(blocks[0]);
    if (parts) {
      this.#head = join(this.#head, parts[0]);
      this.#defined.push(...definitionsIn([parts[0]]));
      blocks[0] = parts[1];
    }
    if (blocks[0]) {
      this.#open = blocks.map((block) => block.source).join('') + undecided;
      if (ending !== 'whole') markEdge(blocks.at(-1)!, ending);
    }
    this.#define(definitionsIn(blocks).filter(({ settled }) => settled || ending === 'whole'));
    return { tokens: [...this.#finished, ...open], definitions: this.#definitions };
  }

  #take(next: string): void {
    // A carriage return at the end waits, in case its line feed follows.
    const text = next.endsWith('\r') ? next.slice(0, -1) : next;
    if (text.slice(0, this.#text.length) !== this.#text) {
      this.#text = this.#open = '';
      this.#finished = [];
      this.#defined = [];
      this.#head = undefined;
    }
    // A copy: tokens cut from a slice would keep every version of the whole text alive.
    const added = ` ${text.slice(this.#text.length)}`.slice(1);
    this.#open += (this.#text ? added : added.replace(/^\ufeff/, '')).replace(/\r\n?/g, '\n');
    this.#text = text;
  }

  /** A definition in the open end is read anew each time, and keeps its old token if it is equal. */
  #define(open: Definition[]): void {
    const before = this.#definitions;
    const next = new Map<string, Definition>();
    for (const each of [...this.#defined, ...open]) {
      const key = keyOf(each.label);
      const old = before.get(key);
      if (!next.has(key)) next.set(key, old && meaningOf(old) === meaningOf(each) ? old : each);
    }
    const same = next.size === before.size && [...next].every(([key, d]) => before.get(key) === d);
    if (!same) this.#definitions = next;
  }
}

const meaningOf = (each: Definition) => (each.type === 'footnote' ? each.id : each.raw);

const definitionsIn = (blocks: Block[]) =>
  descend(blocks.map(({ token }) => token)).filter(
    (each): each is Definition => each.type === 'definition' || each.type === 'footnote',
  );

/** Whether the line after a blank one may still join `block`. A lone `$$` may open a formula. */
const spansBlankLines = ({ token, source }: Block) =>
  ['list', 'math', 'footnote'].includes(token.type) || /(?:\$\$|\\\[)\s*$/.test(source);

/** How many whole lines must follow `block` before it is final. */
function linesNeeded(block: Block): number {
  const gap = block.source.slice(block.source.trimEnd().length);
  // A formula may end in the middle of a line, whose rest cannot be read alone.
  if (!gap.endsWith('\n')) return Infinity;
  // Without a blank line, what follows may yet be a definition's title or a table's rule.
  if (!/\n[ \t]*\n/.test(gap)) return LOOKAHEAD_LINES;
  return spansBlankLines(block) ? 1 : 0;
}

/** How many of the first blocks no further text can change. */
function countEnded(blocks: Block[]): number {
  let linesAfter = 0;
  for (let count = blocks.length - 1; count > 0; count--) {
    linesAfter += blocks[count]!.source.split('\n').length - 1;
    if (linesAfter >= linesNeeded(blocks[count - 1]!)) return count;
  }
  return 0;
}

/** Tells the last leaf that the text stops in it, so that it can hide half-written syntax. */
function markEdge({ token, source }: Block, ending: Exclude<Ending, 'whole'>): void {
  const leaf = lastLeaf(token);
  const oneLine = token.type === 'heading' || token.type === 'table' || token.type === 'source';
  const inLeaf = !source.endsWith(oneLine ? '\n' : '\n\n');
  if (leaf) leaf.edge = { ending, inLeaf, inWord: !/\s$/.test(source) };
}

function lastLeaf(token: Token): Leaf | undefined {
  let piece: Piece | Leaf | undefined = token;
  while (piece) {
    // marked fills a short row with empty cells.
    if (Array.isArray(piece)) return (piece as Tokens.TableCell[]).findLast((cell) => cell.text);
    const children = childrenOf(piece);
    if (!children) return piece as Leaf;
    piece = children.at(-1);
  }
  return undefined;
}
