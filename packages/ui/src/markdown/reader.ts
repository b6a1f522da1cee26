import type { Links, MarkedToken, Token, Tokens } from 'marked';
import { healInline, withoutUndecidedLine } from './heal';
import { lexBlocks, lexInline, type Block } from './lex';

/** Marks the place where the text is growing. */
export const CARET = 'caret';

/**
 * Reads growing Markdown into tokens. Only the open end is lexed again: a finished block, list item
 * or table row keeps its token, by identity, unless a link definition that it uses comes later.
 */
export class MarkdownReader {
  #text = '';
  #links: Links = Object.create(null);
  #finished: Block[] = [];
  /** The finished items or rows of the list or table that `#open` starts with. */
  #head: Block | undefined;
  #open = '';

  /** The tokens of `text`. Unless it is `whole`, half-written syntax at its end is hidden. */
  read(text: string, whole: boolean): Token[] {
    this.#take(text);
    const open = this.#open;
    const source = whole ? open : withoutUndecidedLine(open);
    // A whole text may be reopened, so the definition on its last line is not kept.
    const links: Links = Object.create(this.#links);
    const blocks = lexBlocks(source, links);
    this.#relink(links, whole);

    while (blocks[1] && hasEnded(blocks[0]!, blocks[1])) {
      this.#finished.push(join(this.#head, blocks.shift()!));
      this.#head = undefined;
    }
    const tokens = this.#finished.map((block) => block.token);
    if (!blocks[0]) return tokens;

    if (!whole) healEnd(blocks.at(-1)!, links);
    tokens.push(join(this.#head, blocks[0]).token, ...blocks.slice(1).map(({ token }) => token));
    const parts = split(blocks[0]);
    if (parts) [this.#head, blocks[0]] = [join(this.#head, parts[0]), parts[1]];
    this.#open = blocks.map((block) => block.source).join('') + open.slice(source.length);
    return tokens;
  }

  #take(next: string): void {
    // A carriage return at the end waits, in case its line feed follows.
    const text = next.endsWith('\r') ? next.slice(0, -1) : next;
    if (text.slice(0, this.#text.length) !== this.#text) {
      this.#text = this.#open = '';
      this.#links = Object.create(null);
      this.#finished = [];
      this.#head = undefined;
    }
    // A copy: tokens cut from a slice would keep every version of the whole text alive.
    const added = ` ${text.slice(this.#text.length)}`.slice(1);
    this.#open += (this.#text ? added : added.replace(/^\ufeff/, '')).replace(/\r\n?/g, '\n');
    this.#text = text;
  }

  /** Takes in new link definitions, and lexes again the finished blocks that name them. */
  #relink(links: Links, whole: boolean): void {
    const labels = Object.keys(links).map((label) => `[${label}]`);
    if (!labels[0]) return;
    if (!whole) Object.assign(this.#links, { ...links });
    const relink = (block: Block) => {
      const text = block.source.toLowerCase().replace(/\s+/g, ' ');
      const uses = labels.some((label) => text.includes(label));
      return (uses && lexBlocks(block.source, Object.create(links))[0]) || block;
    };
    this.#finished = this.#finished.map(relink);
    this.#head &&= relink(this.#head);
  }
}

/** Whether more text can no longer join `next` to `block`. */
function hasEnded({ token, source }: Block, next: Block): boolean {
  return next.source.includes('\n') || (token.type !== 'list' && source.endsWith('\n\n'));
}

/** Each line of `source`, with its line feed. */
const linesOf = (source: string): string[] => source.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Parts a list or table into what is finished and its last two items or rows. */
function split({ token, source }: Block): [finished: Block, open: Block] | undefined {
  const block = token as MarkedToken;
  if (block.type === 'list' && block.items.length > 2) {
    const items = block.items.slice(0, -2);
    const head = items.map((item) => item.raw).join('');
    if (!source.startsWith(head)) return undefined;
    return [
      { token: { ...block, items }, source: head },
      { token, source: source.slice(head.length) },
    ];
  }
  if (block.type === 'table' && block.rows.length > 2) {
    const lines = linesOf(source);
    const rows = lines.splice(2, block.rows.length - 2);
    return [
      {
        token: { ...block, rows: block.rows.slice(0, -2) },
        source: [...lines.slice(0, 2), ...rows].join(''),
      },
      { token, source: lines.join('') },
    ];
  }
  return undefined;
}

/** Undoes `split`. */
function join(head: Block | undefined, rest: Block): Block {
  if (!head) return rest;
  const [before, after] = [head.token, rest.token] as Partial<Tokens.List & Tokens.Generic>[];
  const key = before!.type === 'list' ? 'items' : 'rows';
  const source = key === 'rows' ? linesOf(rest.source).slice(2).join('') : rest.source;
  const token = { ...head.token, [key]: before![key].concat(after![key] ?? []) };
  return { token, source: head.source + source };
}

/** Hides half-written syntax in the last run of text, and puts the caret after it. */
function healEnd({ token, source }: Block, links: Links): void {
  const leaf = lastLeaf(token);
  if (!leaf) return;
  const oneLine = token.type === 'heading' || token.type === 'table';
  if (leaf.type !== 'code' && leaf.text && !source.endsWith(oneLine ? '\n' : '\n\n')) {
    const box = leaf.tokens?.[0]?.type === 'checkbox' ? leaf.tokens[0].raw : '';
    leaf.tokens = lexInline(healInline(leaf.text.slice(box.length)), links);
    if (!/\s$/.test(source)) unlinkLast(leaf.tokens);
  }
  leaf.tokens = [...(leaf.tokens ?? []), { type: CARET, raw: '' }];
}

interface Leaf {
  type?: string;
  text: string;
  tokens?: Token[];
}

function lastLeaf(token: Token | undefined): Leaf | undefined {
  let block = token as MarkedToken | undefined;
  while (block?.type === 'list' || block?.type === 'blockquote') {
    const { tokens } = block.type === 'list' ? block.items.at(-1)! : block;
    block = tokens.findLast(({ type }) => type !== 'space') as MarkedToken | undefined;
  }
  if (block?.type === 'table') return block.rows.at(-1)?.findLast((cell) => cell.text);
  return block && 'text' in block ? block : undefined;
}

/** A bare URL that is still growing leads somewhere else with every token. */
function unlinkLast(tokens: Token[]): void {
  // The lexer leaves punctuation out of a URL, though it may be the dot in `example.com`.
  const index = tokens.findLastIndex(({ type, raw }) => type !== 'text' || /[^\p{P}~]/u.test(raw));
  const last = tokens[index] as Tokens.Generic | undefined;
  if (last?.type === 'link' && last.raw === last.text) tokens[index] = last.tokens![0]!;
  else if (last?.tokens && last.type !== 'link') unlinkLast(last.tokens);
}
