import type { MarkedToken, Token, Tokens } from 'marked';
import type { ReactNode } from 'react';

/** How a text ends: it may grow, it was cut off, or it is all there. */
export type Ending = 'growing' | 'cut' | 'whole';

/** Inline syntax of your own, such as citations. It is not looked for in code, TeX or URLs. */
export interface MarkdownSyntax {
  /** One whole occurrence. */
  pattern: RegExp;
  /** The start of one, anchored with `$`. It is hidden at the end of growing text. */
  partial?: RegExp;
  render(match: RegExpExecArray): ReactNode;
}

export interface MathToken {
  type: 'math';
  raw: string;
  tex: string;
  display: boolean;
  closed: boolean;
}

/** `[label]: https://…` */
export interface LinkDefinition extends Omit<Tokens.Def, 'type'> {
  type: 'definition';
  label: string;
  /** The definition as written, which shows if nothing uses it. */
  text: string;
  /** False while its URL may still grow. */
  settled: boolean;
}

/** `[^label]: A note` */
export interface Footnote {
  type: 'footnote';
  raw: string;
  label: string;
  id: string;
  tokens: Token[];
  /** False while its first line, from which `id` is made, may still grow. */
  settled: boolean;
}

export type Definition = LinkDefinition | Footnote;

/** `[1]: An encyclopedia`, which looks like a definition and has no URL. */
export interface SourceLine {
  type: 'source';
  raw: string;
  text: string;
}

/** Inline syntax that marked does not know, or would misread. */
export type Atom =
  | MathToken
  | { type: 'literal'; raw: string }
  | { type: 'br'; raw: string }
  | { type: 'noteref'; raw: string; label: string; id: string | undefined }
  | { type: 'custom'; raw: string; match: RegExpExecArray; syntax: MarkdownSyntax };

export type InlineToken = MarkedToken | Atom;
export type BlockToken = MarkedToken | MathToken | Definition | SourceLine;
/** A block, list item or table row. */
export type Piece = Token | Tokens.TableCell[];

/** What holds text and no blocks: a paragraph, heading, cell, code block or formula. */
export interface Leaf {
  type?: string;
  text?: string;
  tokens?: Token[];
  /** Set on the last leaf of a text that is not whole. */
  edge?: Edge;
}

/** The place where the text stops for now. */
export interface Edge {
  ending: Exclude<Ending, 'whole'>;
  /** Whether the next character may belong to this leaf. */
  inLeaf: boolean;
  /** Whether it may belong to the last word. */
  inWord: boolean;
}

/** Deeper than this is not writing, and would overflow the stack of a server render. */
export const MAX_DEPTH = 24;

/** The blocks, items, rows or cells directly inside `piece`. A leaf has undefined. */
export function childrenOf(piece: Piece | Leaf): (Piece | Leaf)[] | undefined {
  if (Array.isArray(piece)) return piece;
  const block = piece as BlockToken;
  switch (block.type) {
    case 'list':
      return block.items;
    case 'table':
      return [block.header, ...block.rows];
    case 'list_item':
    case 'blockquote':
    case 'footnote':
      return block.tokens.filter(({ type }) => type !== 'space' && type !== 'checkbox');
    default:
      return undefined;
  }
}

/** `pieces` and all that is inside them, in the order of the text. */
export function descend(pieces: (Piece | Leaf)[], depth = 0): Leaf[] {
  if (depth > MAX_DEPTH) return [];
  return pieces.flatMap((piece) => {
    const inside = descend(childrenOf(piece) ?? [], depth + 1);
    return Array.isArray(piece) ? inside : [piece as Leaf, ...inside];
  });
}

/** A leaf's inline Markdown. In a loose list, marked leaves a task's box in the text. */
export function textIn({ text = '', tokens }: Leaf): string {
  return tokens?.[0]?.type === 'checkbox' ? text.slice(tokens[0].raw.length) : text;
}
