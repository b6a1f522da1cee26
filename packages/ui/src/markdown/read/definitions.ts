import type { Lexer, Token } from 'marked';
import { safeHref, safeImageSrc } from '../../part/url';
import { decodeEntities } from './entities';
import { lookAhead } from './lookahead';
import { standard } from './marked';
import type { Definition, Footnote, LinkDefinition, SourceLine } from './tokens';

/** The first definition of each label. A footnote's label begins with its `^`. */
export type Definitions = ReadonlyMap<string, Definition>;

/** Labels match whatever their case and spacing. Upper case last, so that ẞ meets SS. */
export const keyOf = (label: string): string =>
  label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase();

const LABEL = /\[((?:\\[^]|[^[\]\\]){1,999})\]/g;

/** The definitions whose labels stand in `text`. */
export function mentionedIn(text: string, definitions: Definitions): Definition[] {
  if (definitions.size === 0) return [];
  return [...text.matchAll(LABEL)].flatMap((found) => definitions.get(keyOf(found[1]!)) ?? []);
}

/**
 * The link definition that `source` starts with. What only looks like one, since it has no URL that
 * we would follow, is a line of text.
 */
export function definition(source: string, lexer: Lexer): LinkDefinition | SourceLine | undefined {
  if (!/^ {0,3}\[/.test(source)) return undefined;
  const found = standard().def.call(lexer.tokenizer, lookAhead(source));
  const url = decodeEntities(found?.href ?? '');
  if (found && (safeHref(url) ?? safeImageSrc(url))) {
    const raw = found.raw.trimEnd();
    const label = /\[((?:\\[^]|[^\]\\])*)/.exec(raw)![1]!;
    const settled = source.includes('\n', raw.length);
    return { ...found, type: 'definition', raw, label, text: raw.trim(), settled };
  }
  const line = (found ? /^[^\n]*\]:[^\n]*\S/ : /^ {0,3}\[\d+\]:[^\n]*\S/).exec(source)?.[0];
  return line ? { type: 'source', raw: line, text: line.trim() } : undefined;
}

export const FOOTNOTE_LABEL: string = String.raw`\[(\^[^\s[\]]{1,99})\]`;
/** Its first line, and the indented lines after it. */
const FOOTNOTE = new RegExp(
  String.raw`^ {0,3}${FOOTNOTE_LABEL}:[ \t]*([^\n]*)((?:\n(?:[ \t]*\n)*(?: {2}|\t)(?! ?\[\^)[ \t]*\S[^\n]*)*)`,
);

export function footnote(source: string, lexer: Lexer): Footnote | undefined {
  const found = FOOTNOTE.exec(source);
  if (!found) return undefined;
  const [raw, label, first, more] = found as unknown as [string, string, string, string];
  const tokens: Token[] = [];
  lexer.blockTokens(first + more.replace(/^(?: {2,4}|\t)/gm, ''), tokens);
  const settled = more !== '' || source.length > raw.length;
  return { type: 'footnote', raw, label, id: idOf(label + first), tokens, settled };
}

/** Made from the note itself, so that two answers on a page can each have a note 1. */
function idOf(note: string): string {
  let hash = 0;
  for (const character of note) hash = (Math.imul(hash, 31) + character.codePointAt(0)!) >>> 0;
  return `fs-note-${hash.toString(36)}`;
}
