import type { Rule } from './atoms';
import { PUNCTUATION } from './cjk';
import { FOOTNOTE_LABEL, keyOf } from './definitions';
import { inlineTex, TEX_OPENER } from './tex';
import type { Definition, MarkdownSyntax } from './tokens';

/** What a run of inline Markdown is read with. */
export interface Surroundings {
  /** The definitions that it mentions. */
  definitions: Definition[];
  syntax?: readonly MarkdownSyntax[];
  inCell?: boolean;
  /** Whether more text may join it. */
  open?: boolean;
}

const CODE = /(`+)(?!`)[^]*?[^`]\1(?!`)|`+/;
const OPEN_CODE = /(`+)(?!`)(?:[^]*?[^`]\1(?!`)|[^]*)/;
const ESCAPE = /\\[!-/:-@[-`{-~]/;
const DESTINATION = /\]\((?:\([^()]*\)|[^()])*\)/;
const AUTOLINK = /<[a-z][\w+.-]*[:@][^\s<>]*>/i;
const BARE_URL = new RegExp(
  String.raw`(?:https?://|www\.)(?:(?!${PUNCTUATION})[^\s<[\]*\x60])+`,
  'i',
);
/** `2*3*4` is a product, and `3~~5` a range. */
const BETWEEN_DIGITS = /(?<=\d)(?:\*|~~)(?=\d)/;
/** A line of a list of sources, such as `[2] Smith, 2020`, is not run on from the line before. */
const BEFORE_SOURCE = /(?<![ \\])\n(?=\[\d{1,3}\]:? |\[[^[\]\n]+\]: )/;

const pass = (pattern: RegExp): Rule => ({ pattern, read: () => 'pass' });
const lineBreak = (pattern: RegExp): Rule => ({ pattern, read: ([raw]) => ({ type: 'br', raw }) });

function custom(syntax: MarkdownSyntax): Rule {
  return {
    pattern: syntax.pattern,
    read(match) {
      const [raw] = match;
      const isLinkText = raw.endsWith(']') && match.input[match.index + raw.length] === '(';
      return isLinkText ? undefined : { type: 'custom', raw, match, syntax };
    },
  };
}

function noteReference(definitions: Definition[]): Rule {
  return {
    pattern: new RegExp(`${FOOTNOTE_LABEL}(?!\\((?:https?:|[/#]))`),
    read({ 0: raw, 1: label = '' }) {
      const note = definitions.find((each) => keyOf(each.label) === keyOf(label));
      const id = note?.type === 'footnote' ? note.id : undefined;
      // With no note of that name, `[^aeiou]` is more likely a regular expression.
      return id || /^\^\d+$/.test(label) ? { type: 'noteref', raw, label, id } : undefined;
    },
  };
}

/** What is taken out of the text before marked reads it, and where nothing is. */
export function rulesFor({ definitions, syntax = [], inCell, open = false }: Surroundings): Rule[] {
  return [
    pass(open ? OPEN_CODE : CODE),
    ...syntax.map(custom),
    {
      pattern: TEX_OPENER,
      read: ({ 0: opener, index, input }) => inlineTex(input, index, opener, open),
    },
    ...[ESCAPE, DESTINATION, AUTOLINK, BARE_URL].map(pass),
    noteReference(definitions),
    { pattern: BETWEEN_DIGITS, read: ([raw]) => ({ type: 'literal', raw }) },
    lineBreak(BEFORE_SOURCE),
    // A cell has no other line break. Anywhere else, HTML is text.
    ...(inCell ? [lineBreak(/<(?:br\s*\/?|\/br)>/i)] : []),
  ];
}
