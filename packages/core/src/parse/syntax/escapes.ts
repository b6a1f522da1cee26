import { oneOf } from './ahead';
import type { Scanner } from './scanner';

/** The string that an escape stands in. */
interface Quoted {
  quotes: string;
  escaped: boolean;
  triple: boolean;
  add(s: Scanner, piece: string): void;
}

const LETTERS = '"\\/bfnrt';
const MEANINGS = '"\\/\b\f\n\r\t';
const HEX = /[\da-f]{0,4}/iy;

/** Valid escapes that are surely LaTeX or a Windows path: `\frac`, `\times`, `\text{`, `$\nu$`, `"C:\new`. */
export const RAW_BACKSLASH: RegExp =
  /\\(?<!\\\\)(?:[bf][a-z]{2}|t(?:imes|heta|riangle|au\b|(?:ext\w*|ilde)\{)|nabla|neq |r(?:ho\b|ightarrow))|"[C-H]:\\[bfnrt][\w.\\-]+"|\b[C-Hcd]:\\(?:new\b|[rt][a-z]+\\(?:new|[rt][a-z]))|\$(?<![\w$\\]\$)(?!\s)[^$"\\]{0,40}\\[nrt][a-z][^$"]{0,40}(?<!\s|\\n)\$(?![\w{(])/;

/** Reads the escape at a backslash. One that means nothing stays as written, like `\d`. */
export function readEscape(s: Scanner, string: Quoted): void {
  const { at } = s;
  const letter = s.char(at + 1);
  HEX.lastIndex = at + 2;
  const end = letter === 'u' && HEX.test(s.text) ? HEX.lastIndex : at + 1;
  const isCode = end === at + 6;
  const unfinished = !isCode && !s.char(end);
  if (s.starved) return;

  const known = LETTERS.indexOf(letter);
  if (unfinished) {
    s.at = end;
  } else if (string.triple && string.quotes === '`') {
    string.add(s, s.text[s.at++]!);
  } else if (string.escaped && letter === '"') {
    s.at++;
  } else if (isCode) {
    string.add(s, String.fromCharCode(parseInt(s.text.slice(at + 2, end), 16)));
    s.at = end;
  } else if (known >= 0) {
    s.readControlEscape ||= MEANINGS[known]! < ' ';
    string.add(s, MEANINGS[known]!);
    s.at += 2;
  } else {
    s.repair('bad-escape');
    const isQuote = oneOf(letter, `'\`${string.quotes}`);
    string.add(s, isQuote ? letter : '\\');
    s.at += isQuote ? 2 : 1;
  }
}
