import { CJK } from './cjk';
import { lookAhead } from './lookahead';
import type { MathToken } from './tokens';

const CLOSERS: Record<string, string> = { $: '$', $$: '$$', '\\(': '\\)', '\\[': '\\]' };
export const TEX_OPENER: RegExp = /\$+|\\[([]/;

/** A command, script, group or equation: prices and escaped brackets have none. */
const hasTexSign = (text: string) => /\\[a-z]|\^|_[\w{\\]|[={]/i.test(text);

/** What is left without commands and their arguments, such as `\text{if it rains}`. */
const outsideCommands = (text: string) => text.replace(/\{[^{}]*(?:\}|$)|\\[a-z]+/gi, '#');

/** Two words in a row: a sentence, and no formula. */
function isSentence(text: string): boolean {
  return /\p{L}{2}[,.:;]?\s+\p{L}{2}\p{L}|\p{L}{3}[,.:;]?\s+\p{L}{2}/u.test(outsideCommands(text));
}

/** Whether what stands between two dollar signs is TeX, and not the text between two prices. */
function isFormula(content: string, opener: string): boolean {
  // `($) or ($)`, `**$5** or **$**`
  if (/^[),.:;?/\]]|^\*\*|`|\*\*\W*$/.test(content)) return false;
  const [spaceBefore, spaceAfter] = [/^\s/.test(content), /\s$/.test(content)];
  if (opener === '$' && spaceBefore !== spaceAfter) return false;
  const likePrice = spaceBefore || /^\d/.test(content);
  if (hasTexSign(content)) return !(opener === '$' && likePrice && isSentence(content));
  if (CJK.test(content) || isSentence(content) || !/[^\s-]/.test(content)) return false;
  // `$ x + y $`, but not `$ 5 - $ 6`
  if (opener === '$' && spaceBefore) return /^ [a-z](?![a-z])/i.test(content);
  // `$5 or 6$`, `$$ to $$`
  return !(likePrice && /(?:^|\s)\(?[a-z]{2,}(?:\s|$)/i.test(content));
}

/** `\[1\]` and `\[sic\]` are brackets, escaped so that they make no link. */
const isEscapedBracket = (content: string) =>
  /^(?:\d[\d,–-]*|\p{L}{2}[\p{L}\d\s,.:'-]*|[^\p{L}\p{N}]*)$/u.test(content);

function isTex(content: string, opener: string): boolean {
  if (opener === '\\(') return content.trim() !== '';
  return opener === '\\[' ? !isEscapedBracket(content) : isFormula(content, opener);
}

/** Longer than any formula, and short enough that a text full of openers stays cheap. */
const MAX_INLINE = 2000;

/** The index of `closer` in `text`, or -1. An escaped one does not count. */
function indexOfCloser(text: string, closer: string): number {
  if (!text.includes(closer)) return -1;
  for (let index = 0; index < text.length; index++) {
    if (text.startsWith(closer, index)) return index;
    if (text[index] === '\\') index++;
  }
  return -1;
}

function mathToken(opener: string, content: string, closed: boolean): MathToken {
  // An open formula may end in the first half of its closer.
  const tex = closed ? content : content.replace(/\$$|(?<!\\)\\$/, '');
  return {
    type: 'math',
    raw: opener + content + (closed ? CLOSERS[opener] : ''),
    tex: tex.trim(),
    display: opener === '$$' || opener === '\\[',
    closed,
  };
}

/** The formula that `opener` begins at `index`. While the text grows, it need not be closed yet. */
export function inlineTex(
  text: string,
  index: number,
  opener: string,
  growing: boolean,
): MathToken | undefined {
  const closer = CLOSERS[opener];
  if (!closer) return undefined;
  const start = index + opener.length;
  const ahead = text.slice(start, start + MAX_INLINE);
  const end = indexOfCloser(ahead, closer);
  const content = end < 0 ? ahead : ahead.slice(0, end);
  if (opener === '$') {
    // `US$5` is a price, and `CO$_2$` a formula.
    const inWord = /[a-z\d]/i.test(text[index - 1] ?? '') && !/^[_^\\]/.test(content);
    // A formula goes on to the next line only at an operator or after a command.
    const leavesLine = /(?<![-+=\\]|\\[a-z]+)\n(?![+=\\])|^\d.*\n/i.test(content);
    if (inWord || leavesLine) return undefined;
  }
  if (end < 0) {
    const mayClose = growing && start + ahead.length === text.length && mayBeTex(content, opener);
    return mayClose ? mathToken(opener, content, false) : undefined;
  }
  // `$5-$10` and `$HOME/$USER` go on after the second sign. So does `$n$th`.
  const goesOn = /^(?:\.?\d|\{|(?!(?:th|st|nd|rd|s)\b)[a-z])/i.test(ahead.slice(end + 1));
  if (opener === '$' && goesOn && !/^[_^\\]/.test(content)) return undefined;
  if (opener === '$$' && ahead[end + 2] === '$') return undefined;
  return isTex(content, opener) ? mathToken(opener, content, true) : undefined;
}

/** Whether the start of a formula is more likely than a price or a shell variable. */
function mayBeTex(content: string, opener: string): boolean {
  if (opener === '\\(' || content === '') return true;
  if (isSentence(content) || /^[A-Z]{3}/.test(content)) return false;
  if (/^[\d\s]/.test(content) && opener !== '\\[' && !hasTexSign(content)) return false;
  return isTex(content.trim(), opener);
}

/** Whether the line after a blank one still belongs to a formula that has not been closed. */
const continuesTex = (line: string, closer: string) =>
  line.trim() === closer || (hasTexSign(line) && !isSentence(line) && !/^\s*[#>`|]/.test(line));

/**
 * The displayed formula that `source` starts with. Its lines are not read as Markdown, where a
 * lone `=` makes a heading. If its closer never comes, it ends where prose begins again.
 */
export function blockTex(source: string): MathToken | undefined {
  const [head, opener] = /^ {0,3}(\$\$(?!\$)|\\\[)/.exec(source) ?? [];
  if (!head || !opener) return undefined;
  const closer = CLOSERS[opener]!;
  const rest = source.slice(head.length);
  const finish = (length: number, closed: boolean) => {
    const token = mathToken(opener, rest.slice(0, length), closed);
    return { ...token, raw: head.slice(0, -opener.length) + token.raw };
  };

  let end = 0;
  for (const { 0: line, index } of rest.matchAll(/[^\n]+/g)) {
    if (line.trim() === '') continue;
    const afterBlank = /\n\s*\n/.test(rest.slice(end, index));
    if (afterBlank && !continuesTex(line, closer)) break;
    const at = indexOfCloser(line, closer);
    if (index === 0 && !opensBlock(line, at, opener)) return undefined;
    if (at >= 0) return finish(index + at, true);
    const opensOnProse = end === 0 && index > 0 && isSentence(line) && !hasTexSign(line);
    if (opensOnProse && !lookAhead(source).includes(closer, head.length)) return undefined;
    end = index + line.length;
  }
  return end ? finish(end, false) : undefined;
}

/** Whether what follows an opener on its own line, with the closer `at` or not there, is a block. */
function opensBlock(line: string, at: number, opener: string): boolean {
  if (at < 0) return hasTexSign(line) && mayBeTex(line, opener);
  return line.slice(at + opener.length).trim() === '' && isTex(line.slice(0, at), opener);
}

/** Code spans and escapes, to be passed over, and the openers of displayed formulas. */
const OPENERS = /(`+).*?\1|(\$+|\\\[)|\\./g;

/** Where a displayed formula begins in `paragraph`, at the start of a line or running over lines. */
export function indexOfBlockTex(paragraph: string): number {
  let from = 0;
  for (const { 2: opener, index } of paragraph.matchAll(OPENERS)) {
    if (!opener || opener === '$' || index < from) continue;
    const ahead = lookAhead(paragraph.slice(index, index + MAX_INLINE));
    const block = blockTex(ahead);
    const startsLine = /\n {0,3}$/.test(paragraph.slice(Math.max(0, index - 4), index));
    if (block && (startsLine || (block.raw.includes('\n') && hasTexSign(block.tex)))) return index;
    from = index + (inlineTex(ahead, 0, opener, false)?.raw.length ?? 0);
  }
  return -1;
}
