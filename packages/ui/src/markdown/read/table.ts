import type { Tokenizer, Tokens } from 'marked';
import { standard } from './marked';
import { inlineTex, TEX_OPENER } from './tex';

const HEAD = /^.*\n {0,3}\|?(?: *:?-+:? *\|)* *:?-+:? *\|? *(?:\n|$)/;
const LINK = /\[[^[\]]*\]\([^\s()]*\)/;
const SYNTAX = new RegExp(`(\`+).*?\\1|(${TEX_OPENER.source})|${LINK.source}|\\\\.|\\|`, 'g');
/** A blank line, a footnote or a displayed formula. */
const END = /\n(?:[ \t]*\n|\[\^[^\s\]]+\]:|(?:\$\$|\\\[) *(?:\n|$))/;
const BARS = /\\.|\|/g;

/** The places of the bars that part a row's cells, without those at its ends. */
function partings(row: string, bars: number[]): number[] {
  const [first, last] = [row.search(/\S/), row.trimEnd().length - 1];
  return bars.filter((index) => index !== first && index !== last);
}

const allBars = (row: string) =>
  [...row.matchAll(BARS)].flatMap(({ 0: found, index }) => (found === '|' ? index : []));

function barsOutsideSyntax(row: string): number[] {
  const bars: number[] = [];
  let from = 0;
  for (const { 0: found, 2: opener, index } of row.matchAll(SYNTAX)) {
    if (index < from) continue;
    if (found === '|') bars.push(index);
    if (opener) from = index + (inlineTex(row, index, opener, false)?.raw.length ?? 0);
  }
  return bars;
}

/** Escapes the bars that would give a row too many cells, since GFM drops what is past the last. */
function fit(row: string, columns: number, isHeader: boolean): string {
  const bars = partings(row, allBars(row));
  if (bars.length < columns) return row;
  const real = partings(row, barsOutsideSyntax(row));
  const kept = new Set(isHeader ? real : real.slice(0, columns - 1));
  const surplus = new Set(bars.filter((index) => !kept.has(index)));
  return row.replace(/\|/g, (bar, index: number) => (surplus.has(index) ? '\\|' : bar));
}

/** Models miscount the rule's cells. Between outer bars it is a table anyway, as wide as its header. */
function mendRule(header: string, rule: string): string {
  if (![header, rule].every((line) => /^ *\|.*\| *$/.test(line))) return rule;
  const cells = rule.trim().slice(1, -1).split('|');
  if (partings(header, allBars(header)).length + 1 === cells.length) return rule;
  const length = partings(header, barsOutsideSyntax(header)).length + 1;
  return `|${Array.from({ length }, (_, index) => cells[index] ?? '-').join('|')}|`;
}

/** A table that loses no text: a bar in code, TeX or a link parts no cells, and extra cells join the last. */
export function table(this: Tokenizer, source: string): Tokens.Table | undefined {
  if (!HEAD.test(source)) return standard().table.call(this, source);
  const lines = source.split(END, 1)[0]!.split('\n');
  const [header = '', written = '', ...rows] = lines;
  const rule = mendRule(header, written);
  const columns = partings(rule, allBars(rule)).length + 1;
  const fitted = [header, rule, ...rows].map((line, index) => fit(line, columns, index === 0));
  const token = standard().table.call(this, fitted.join('\n'));
  return token && { ...token, raw: lines.slice(0, token.rows.length + 2).join('\n') };
}
