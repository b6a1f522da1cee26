/** The markers of the quotes and list items that a line is inside. */
const CONTAINERS = /^(?:[\s>]|[-*+]\s|\d{1,9}[.)]\s)*/;
/** A line that is only markers so far, or opens a fence or a link definition. */
const UNDECIDED =
  /^(?:[#*_+=`~|:![<\s-]*|\d{1,9}[.)]?|\[[ xX]?\]?\s*|```[^`]*|~~~.*|\[[^\]]+\]:.*)$/;

/** Drops the last line while it cannot yet be told what it is. */
export function withoutUndecidedLine(source: string): string {
  const start = source.lastIndexOf('\n') + 1;
  return UNDECIDED.test(source.slice(start).replace(CONTAINERS, ''))
    ? source.slice(0, start)
    : source;
}

/** Escapes, code spans (the last may be open), brackets, and runs of emphasis marks. */
const SYNTAX =
  /\\[^]?|(`+)(?:[^]*?[^`]\1(?!`)|([^]*))|!?\[|\](?:\((?:\([^()]*\)|[^()])*\))?|\*+|_+|~~+/g;
/** The start of an autolink or character reference, or a lone mark that may start something. */
const DANGLING = /(?:<(?:[a-z][\w+.-]*(?:[:@][^\s<>]*)?)?|&#?\w{0,8}|(?<!~)~|(?<!\S)!)$/i;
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
  const brackets: number[] = [];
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
      brackets.push(found === '[' && isWord(text[index - 1]) ? ~index : index);
    } else if (found[0] === ']') {
      const open = brackets.pop();
      const url = found === ']' && text[end] === '(';
      if (open !== undefined && (url || (found === ']' && end === text.length && open >= 0))) {
        return again(withoutBracket(text.slice(0, index), Math.max(open, ~open)));
      }
    } else if (/^[*_~]/.test(found)) {
      const [before, after] = [text[index - 1], text[end]];
      // A run at the very end may open, close or grow. What is open gets closed below anyway.
      if (end === text.length) return again(text.slice(0, index));
      let run = found;
      for (; run && !isSpace(before) && marks.at(-1) === run[0]; run = run.slice(1)) marks.pop();
      const inWord = isWord(before) && (found === '*' || found[0] === '_');
      if (!isSpace(after) && !inWord && (isWord(after) || !isWord(before)))
        marks.push(...run.slice(0, 3));
    }
  }
  const open = brackets.findLast((index) => index >= 0);
  if (open !== undefined) return again(withoutBracket(text, open));
  const head = text.replace(DANGLING, '');
  return marks[0] ? closed(head.trimEnd()) : head;
}

const withoutBracket = (text: string, at: number) =>
  text.slice(0, at) + (text[at] === '!' ? '' : text.slice(at + 1));
