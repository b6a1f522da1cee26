import type { Rule } from './atoms';
import { PUNCTUATION } from './cjk';
import { FOOTNOTE_LABEL, keyOf } from './definitions';
import { OPERATORS } from './operators';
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
/** A source, such as `[2] Smith, 2020`, `【2】` or `[Smith]: 2020`. */
const SOURCE = /\[\d{1,3}\](?![[(])|【\d{1,3}】|\[[^[\]\n]+\]: /;
/** An item of a list that Markdown does not know: `• a`, `B) a`, `2、a` or `**Age:** 3`. */
const ITEM = /[•・]|[A-Ha-h]\) |[A-H]\. |\d{1,2}、|\*\*[^*\n]{1,40}(?:[:：]\*\*|\*\*[:：])/;
/** Neither is run on from the line before. Markdown has a break of its own after `\` or two spaces. */
const BEFORE_ENTRY = new RegExp(
  String.raw`(?<! {2}|\\)\n(?= *(?:${SOURCE.source}|${ITEM.source}))`,
);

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
    ...OPERATORS,
    lineBreak(BEFORE_ENTRY),
    // A cell has no other line break. Anywhere else, HTML is text.
    ...(inCell ? [lineBreak(/<(?:br\s*\/?|\/br)>/i)] : []),
  ];
}
