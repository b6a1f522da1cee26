// Decodes a string whose backslashes may be LaTeX, a Windows path or a regular expression.
import { dedent } from './dedent';
import { RAW_BACKSLASH } from '../syntax/escapes';

const ESCAPE = /\\(?:u[\da-fA-F]{4}|[^]|$)/g;
const VALID = /^\\(?:["\\/bfnrt]|u....)$/;
/** Escapes of other languages, which only make a mark plain: `\'`, and Markdown's `\_`. */
const NEEDLESS = /^\\['`_“”’]$/;

/** Characters as Python and JavaScript escape them: `\U0001F600`, `\u{1F600}`, `\xa0`. */
const CODE_POINT = /\\\\|\\U(000[\da-fA-F]{5})|\\u\{([\da-fA-F]{2,5})\}/g;
/** Several in a row are bytes, and in double quotes one is as likely part of a pattern. */
const LATIN_1 = /\\\\|(?<!\\x..-?|:)\\x([a-f][\da-f])(?!-?\\x)/g;

function withCharacters(written: string, opener: string): string {
  const decode = (escape: string, ...groups: unknown[]) => {
    const hex = groups.slice(0, -2).find(Boolean) as string | undefined;
    const code = hex ? parseInt(hex, 16) : 0;
    return code > 127 ? String.fromCodePoint(code) : escape;
  };
  const text = written.replace(CODE_POINT, decode);
  return opener === "'" ? text.replace(LATIN_1, decode) : text;
}

/** A drive, a share, a variable or a dot, and then the folders. One may have spaces in its name. */
const PATH =
  /(?:\b[A-Za-z]:|%\w+%|\bHK[A-Z_]+|(?<![\w.)])\.\.?|\\\\[\w.-]+)(?:\\[\p{L}\d_$.()*-]*[\p{L}\d_$)*](?: [\p{L}\d(][\p{L}\d()]*){0,3}(?=\\)|\\\.\.(?=\\))*\\(?!n[A-Z\\])[\p{L}\d_$.*-]*/gu;

/** The LaTeX commands that begin like `\n`, `\r` or `\t`. */
const COMMAND =
  /\\(?:n(?:abla|eq?|eg|u|ot(?:in)?|[lg]eq|mid|ewline|ewcommand|onumber|oindent|orm|exists|subset\w*)|r(?:ho|ight\w*|angle|ceil|floor|m|ef|[vV]ert|brace|times)|t(?:au|anh?|heta|imes|o|op|ext[a-z]{0,6}|ilde|frac|binom|riangle\w*|herefore|ag))(?![a-zA-Z])/y;
const MATHS = /[$^]|_\{|\\[([]|\\[a-zA-Z]{2,}/;

/** Between the lines of a string that is continued as in JavaScript: `"a" +⏎"b"`. */
export const JOINT: RegExp = /"(?: ?\+ ?\r?\n[ \t]{0,200}| ?\r?\n[ \t]{0,200}\+ ?)"/y;

export const withoutJoints = (written: string): string =>
  written.replace(new RegExp(`(\\\\.)|${JOINT.source}`, 'g'), '$1');

export interface Unescaped {
  text: string;
  /** It held a backslash that JSON reads otherwise, or not at all. */
  mended: boolean;
}

/** True if `written` has a backslash that is no escape in JSON or anywhere else. */
export const hasRawBackslash = (written: string): boolean =>
  written.match(ESCAPE)?.some((escape) => !VALID.test(escape) && !NEEDLESS.test(escape)) ?? false;

/** Which backslashes of a string stand for themselves, given that the model left some unescaped. */
function literalsOf(written: string): (escape: string, at: number) => boolean {
  // A path or a pattern by itself has no spaces, and no use for a line break.
  const isOneToken = !/\s|\\n[A-Z]|\$.*\$/u.test(written);
  const inPath = new Uint8Array(written.length);
  for (const { 0: path, index } of written.matchAll(PATH))
    inPath.fill(1, index, index + path.length);
  const isMaths = MATHS.test(written);
  return (escape, at) => {
    if (escape === '\\"' || escape.length === 6) return false;
    // `\\server\share`, and LaTeX's line break.
    if (escape === '\\\\')
      return inPath[at + 1] === 1 && inPath[at - 1] !== 1 ? true : written[at + 2] === ' ';
    if (inPath[at] || /[bf]/.test(escape) || (isOneToken && escape !== "\\'")) return true;
    COMMAND.lastIndex = at;
    return isMaths && COMMAND.test(written);
  };
}

/**
 * The text of a string as it was `written` after `opener`. With `suspicious`, valid escapes count as
 * raw backslashes too, where they spell LaTeX or a path.
 */
export function unescape(written: string, opener: string, suspicious: boolean): Unescaped {
  if (opener === '```')
    return { text: dedent(written.replace(/^[\w .+#-]*\r?\n/, '\n')), mended: false };
  if (opener === '\\"') written = written.replace(/\\([\\"])/g, '$1');
  // SQL's `'it''s'`.
  if (opener === "'") written = written.replace(/(?<=\p{L})''(?=\p{L})/gu, "'");
  let [text, mended] = [written, false];
  if (written.includes('\\')) {
    written = withCharacters(written, opener);
    mended = written !== text;
    const isRaw = hasRawBackslash(written) || (suspicious && RAW_BACKSLASH.test(`"${written}"`));
    const isLiteral = isRaw && literalsOf(written);
    text = written.replace(ESCAPE, (escape, at: number) => {
      const stays = isLiteral && isLiteral(escape, at);
      if (!stays && VALID.test(escape)) return JSON.parse(`"${escape}"`) as string;
      mended = true;
      return !stays && NEEDLESS.test(escape) ? escape.slice(1) : escape;
    });
  }
  return { text: opener.length === 3 ? dedent(text) : text, mended };
}
