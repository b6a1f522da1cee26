import type { Token } from 'marked';
import { definition, footnote, FOOTNOTE_LABEL } from './definitions';
import { createLexer, standard } from './marked';
import { numbered } from './numbering';
import { table } from './table';
import { blockTex, indexOfBlockTex } from './tex';

/** A top-level token, and exactly the text that it and the blank lines after it came from. */
export interface Block {
  token: Token;
  source: string;
}

const FOOTNOTE_START = new RegExp(String.raw`(?<=\n) {0,3}${FOOTNOTE_LABEL}:`);

/** `source` up to the formula or footnote that interrupts its first paragraph, if one does. */
function uninterrupted(source: string): string {
  const blankLine = source.search(/\n[ \t]*\n/);
  const paragraph = blankLine < 0 ? source : source.slice(0, blankLine);
  const starts = [indexOfBlockTex(paragraph), paragraph.search(FOOTNOTE_START)];
  return source.slice(0, Math.min(...starts.filter((index) => index > 0), source.length));
}

const ITEM = /^ {0,3}(?:[-*+]|\d{1,9}[.)])(?:\s|$)/;

/** As a fence does, a formula that is not indented ends a list: its `- b` is no item. */
function beforeUnindentedTex(source: string): string {
  let inFormula = false;
  let afterBlank = false;
  for (const { 0: line, index } of source.matchAll(/[^\n]*\n?/g)) {
    if (ITEM.test(line)) inFormula = false;
    else if (afterBlank && /^\S/.test(line)) break;
    else if (!inFormula && /^(?:\$\$|\\\[)\s*$/.test(line)) return source.slice(0, index);
    // The closer of a formula that an item opened looks the same as an opener.
    if (line.split('$$').length % 2 === 0) inFormula = !inFormula;
    afterBlank = line.trim() === '';
  }
  return source;
}

/** Top-level tokens, and how much text was left when each began: `raw` is not always exact. */
function lex(source: string): { tokens: Token[]; left: number[] } {
  const left: number[] = [];
  /** What a paragraph may take of the text that the lexer is at. */
  let rest = '';

  function ownBlock(text: string, siblings: Token[]): Token | undefined {
    if (siblings === lexer.tokens) left[siblings.length] = text.length;
    const last = siblings.at(-1);
    const inParagraph = last?.type === 'text' || last?.type === 'paragraph';
    const note = footnote(text, lexer);
    return blockTex(text) ?? note ?? (inParagraph ? undefined : definition(text, lexer));
  }

  const lexer = createLexer(
    {
      // HTML is ordinary text, and definitions are ours.
      html: () => undefined,
      def: () => undefined,
      table,
      list(text) {
        const list = standard().list.call(this, ITEM.test(text) ? beforeUnindentedTex(text) : text);
        if (list?.ordered)
          list.items = list.items.map((item, i, all) => numbered(item, all[i - 1]));
        return list;
      },
      // The lexer asks this just before it tries a paragraph or a list item's line.
      lheading(text) {
        rest = uninterrupted(text);
        return standard().lheading.call(this, rest);
      },
      text() {
        return standard().text.call(this, rest);
      },
    },
    // The lexer counts this index from the second character.
    { block: [ownBlock], startBlock: [() => rest.length - 1] },
  );
  // Each leaf is read when it is drawn, and again only if its text has changed.
  lexer.inlineTokens = (_, tokens = []) => tokens;
  return { tokens: lexer.lex(source), left };
}

/** The blocks of `source`, with their inline Markdown still as text. */
export function lexBlocks(source: string): Block[] {
  try {
    const { tokens, left } = lex(source);
    const starts = tokens.flatMap((token, index) =>
      token.type === 'space' ? [] : { token, at: source.length - left[index]! },
    );
    return starts.map(({ token, at }, index) => ({
      token,
      source: source.slice(at, starts[index + 1]?.at),
    }));
  } catch {
    // Thousands of nested quotes or lists overflow the stack.
    return [{ source, token: { type: 'paragraph', raw: source, text: source } }];
  }
}
