import { CJK } from './cjk';
import type { Ending, MarkdownSyntax } from './tokens';

/** The markers of the quotes and list items that a line is inside. */
const CONTAINERS = /^(?:[\s>]|[-*+]\s|\d{1,9}[.)]\s)*/;
/** A line that is only markers so far, or opens a fence. */
const MARKERS = /^(?:[#*_+=`~|:![<$\\\s-]*|\d{1,9}[.)]?|\[[ xX]?\]?\s*|```[^`]*|~~~.*)$/;
/** A line that may yet be a link definition, or is the label of a footnote. */
const DEFINITION = /^\[(?:\^[^\]]*(?:\]:?\s*)?|[^\]^][^\]]*\]:\s*\S*(?:\s+(?:["'(].*)?)?)$/;

/** Drops the last line while it cannot yet be told what it is. */
export function withoutUndecidedLine(source: string, ending: Ending): string {
  if (ending === 'whole') return source;
  const start = source.lastIndexOf('\n') + 1;
  const line = source.slice(start).replace(CONTAINERS, '');
  // A definition that was cut off will never be used, so it shows as text.
  const undecided = MARKERS.test(line) || (ending === 'growing' && DEFINITION.test(line));
  return undecided ? source.slice(0, start) : source;
}

/** A citation or a reference to a footnote, before what follows tells which it is. */
const PARTIAL_CITATION = /\[(?:\^[\w-]*|(?<![a-z_]\[)\d{1,3}\]?)$/i;

/** Drops the start of a citation, or of the user's own syntax, from the end of `text`. */
export function withoutPartialSyntax(text: string, syntax: readonly MarkdownSyntax[]): string {
  const patterns = [...syntax.flatMap(({ partial }) => partial ?? []), PARTIAL_CITATION];
  const starts = patterns.map((pattern) => text.search(pattern)).filter((index) => index >= 0);
  return text.slice(0, Math.min(...starts, text.length));
}

/** Escapes, code spans (the last may be open), brackets, and runs of emphasis marks. */
const SYNTAX =
  /\\[^]?|(`+)(?:[^]*?[^`]\1(?!`)|([^]*))|!?\[|\](?:\((?:\([^()]*\)|[^()])*\))?|\*+|_+|~~+/g;
/** The start of an autolink, `<br />` or character reference, or a mark that may start something. */
const DANGLING = /(?:<br ?\/?|<(?:[a-z][\w+.-]*(?:[:@][^\s<>]*)?)?|&#?\w{0,8}|(?<!~)~|(?<!\S)!)$/i;
/** A table's header row, which reads as a paragraph until its rule line is whole. */
const HEADER_ROW = /(?:^|\n) *\|.*\n?$/;

const isWord = (character = '') => /[\p{L}\p{N}]/u.test(character);
const isSpace = (character = ' ') => /\s/.test(character);

/**
 * Inline Markdown that is still being written, as it should look for now: open emphasis and code
 * are closed, an unfinished link is its text, and an unfinished image is nothing.
 */
export function healInline(unfinished: string): string {
  return heal(unfinished.replace(HEADER_ROW, ''), MAX_PASSES);
}

/** Each pass removes one unfinished construct. Text with more of them is not Markdown in the making. */
const MAX_PASSES = 8;

function heal(text: string, passes: number): string {
  if (!passes) return text;
  const again = (shorter: string) => heal(shorter, passes - 1);
  const marks: string[] = [];
  const brackets: { index: number; isIndex: boolean }[] = [];
  const closed = (head: string) => head + marks.reverse().join('');

  for (const { 0: found, 1: ticks, 2: openCode, index } of text.matchAll(SYNTAX)) {
    const end = index + found.length;
    if (openCode !== undefined) {
      const code = openCode.replace(/`+$/, '');
      return code.trim()
        ? closed(text.slice(0, index) + ticks + code + ticks)
        : again(text.slice(0, index));
    } else if (found === '\\') {
      return again(text.slice(0, index));
    } else if (found.endsWith('[') && found[0] !== '\\') {
      // `list[0` is an index far more often than a link.
      const before = text[index - 1] ?? '';
      brackets.push({ index, isIndex: found === '[' && isWord(before) && !CJK.test(before) });
    } else if (found[0] === ']') {
      const open = brackets.pop();
      const url = found === ']' && text[end] === '(';
      if (open && (url || (found === ']' && end === text.length && !open.isIndex))) {
        return again(withoutBracket(text.slice(0, index), open.index));
      }
    } else if (/^[*_~]/.test(found)) {
      const [before, after] = [text[index - 1], text[end]];
      // A run at the very end may open, close or grow. What is open gets closed below anyway.
      if (end === text.length) return again(text.slice(0, index));
      let run = found;
      for (; run && !isSpace(before) && marks.at(-1) === run[0]; run = run.slice(1)) marks.pop();
      const inWord = isWord(before) && (found[0] === '_' || (found === '*' && !CJK.test(before!)));
      if (!isSpace(after) && !inWord && (isWord(after) || !isWord(before)))
        marks.push(...run.slice(0, 3));
    }
  }
  const open = brackets.findLast(({ isIndex }) => !isIndex);
  if (open) return again(withoutBracket(text, open.index));
  const head = text.replace(DANGLING, '');
  return marks[0] ? closed(head.trimEnd()) : head;
}

const withoutBracket = (text: string, at: number) =>
  text.slice(0, at) + (text[at] === '!' ? '' : text.slice(at + 1));
