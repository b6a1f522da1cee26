import type { Lexer, Token, Tokens } from 'marked';
import { MARK, Masked } from './atoms';
import { UNSPACED_WWW, URL_END } from './cjk';
import { mentionedIn, type Definitions } from './definitions';
import { healInline, withoutPartialSyntax } from './heal';
import { createLexer, standard } from './marked';
import { rulesFor, type Surroundings } from './rules';
import { descend, textIn, type Definition, type InlineToken, type Piece } from './tokens';

/** `[1]`, unless a name follows it. In `[1][2]` there are two, and not the text 1 with the link 2. */
const CITATION = /^\[\d{1,3}\](?!\[(?!\d{1,3}\]))/;
const URL_START = /^(?:https?:\/\/|www\.)[^\s<]*/i;

/** marked ends a bare URL only at a space. */
function bareUrl(this: { lexer: Lexer }, source: string): Token | undefined {
  const word = this.lexer.state.inLink ? undefined : URL_START.exec(source)?.[0];
  const url = word?.split(MARK, 1)[0]!.split(URL_END, 1)[0];
  return url ? standard().url.call(this.lexer.options.tokenizer!, url) : undefined;
}

const indexOfUnspacedWww = (source: string) =>
  source.includes('www.') ? source.search(UNSPACED_WWW) : -1;

function inlineLexer(definitions: Definition[]): Lexer {
  const lexer = createLexer(
    {
      tag: () => undefined,
      // One tilde is a range or a guess, as in `3~5 days` and `~20 km`.
      del(source, ...rest) {
        return source.startsWith('~~') ? standard().del.call(this, source, ...rest) : undefined;
      },
      reflink(source, links) {
        return standard().reflink.call(this, CITATION.exec(source)?.[0] ?? source, links);
      },
    },
    { inline: [bareUrl], startInline: [indexOfUnspacedWww] },
  );
  for (const each of definitions) {
    if (each.type === 'definition') lexer.tokens.links[each.tag] = each;
  }
  return lexer;
}

/** Puts the atoms back into tokens that were read from the masked text. */
function unmask(tokens: Token[], masked: Masked): InlineToken[] {
  return tokens.flatMap((token): InlineToken[] => {
    if (token.type === 'text') {
      return masked
        .split(token.raw)
        .map((each) => (typeof each === 'string' ? { type: 'text', raw: each, text: each } : each));
    }
    const restored: Tokens.Generic = { ...token };
    for (const key of ['raw', 'text', 'href', 'title']) {
      if (restored[key]) restored[key] = masked.restore(restored[key]);
    }
    restored.tokens &&= unmask(restored.tokens, masked);
    return [restored as InlineToken];
  });
}

/** The tokens of a leaf's text. If it is open, half-written syntax at its end is hidden. */
export function lexInline(text: string, surroundings: Surroundings): InlineToken[] {
  const { open, syntax = [], definitions } = surroundings;
  try {
    const masked = new Masked(text, rulesFor(surroundings));
    const source = open ? healInline(withoutPartialSyntax(masked.text, syntax)) : masked.text;
    return unmask(inlineLexer(definitions).inlineTokens(source), masked);
  } catch {
    // Thousands of nested marks overflow the stack.
    return [{ type: 'literal', raw: text }];
  }
}

/** Turns the last link back into text if it is a bare URL, which would change with every token. */
export function unlinkLast(tokens: Token[]): void {
  // The lexer leaves punctuation out of a URL, though it may be the dot in `example.com`.
  const index = tokens.findLastIndex(({ type, raw }) => type !== 'text' || /[^!-/:-@_~]/.test(raw));
  const last = tokens[index] as Tokens.Generic | undefined;
  if (last?.type === 'link' && last.raw === last.text) tokens[index] = last.tokens![0]!;
  else if (last?.tokens && last.type !== 'link') unlinkLast(last.tokens);
}

const urlsIn = (tokens: Tokens.Generic[]): string[] =>
  tokens.flatMap((token) => [token.href ?? [], urlsIn(token.tokens ?? [])].flat());

const PROSE = ['paragraph', 'text', 'heading', undefined];

/** The URLs that the text links to by way of its definitions. */
export function urlsInUse(
  pieces: Piece[],
  all: Definitions,
  syntax: Surroundings['syntax'],
): Set<string> {
  if (all.size === 0) return new Set();
  const urls = descend(pieces).flatMap((leaf) => {
    const definitions = PROSE.includes(leaf.type) ? mentionedIn(textIn(leaf), all) : [];
    return definitions[0] ? urlsIn(lexInline(textIn(leaf), { definitions, syntax })) : [];
  });
  return new Set(urls);
}
