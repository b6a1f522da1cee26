// Chinese and Japanese put no spaces between words, nor Korean before a particle. Markdown's rules
// for emphasis and bare URLs count on those spaces.

const LETTER = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\p{sc=Thai}ー]`;
/** Without 々, 〇 and ・, which are parts of names. */
export const PUNCTUATION: string = '[、-〃〈-】〔-〟！-／：-＠［-｀｛-･“”‘…—]';

export const CJK: RegExp = new RegExp(`${LETTER}|${PUNCTUATION}`, 'u');

const MARKS = /(?<=([^*~_\\]))(?:\*+|~~|__)(?=([^*~_]))/gu;
/** `**注意： **正文`, whose space is on the wrong side of the marks. */
const SPACED_LABEL = /^(\*\*[^*\n]+[:：] )\*\*(?!\*|\w[\w ]*\w\*\*)/gm;
const isPunctuation = (character: string) => /[\p{P}\p{S}]/u.test(character);
const isLetter = (character: string) => /[\p{L}\p{N}\p{M}]/u.test(character);
const isWide = (character: string) => CJK.test(character) && !/[“”‘…—]/.test(character);

/**
 * Lets emphasis begin or end with punctuation though a letter touches it: `**注意：**正文`. It puts
 * `spacer`, which Markdown must take for punctuation, between that letter and the marks.
 */
export function freeEmphasis(text: string, spacer: string): string {
  return text
    .replace(SPACED_LABEL, `$1${spacer}**${spacer}`)
    .replace(MARKS, (marks, before: string, after: string) => {
      // `（a + b）*2`
      const isProduct = marks === '*' && /\w/.test(before + after);
      // `**“长尾”**effect` and `**Note:**Text`
      const isTight = marks === '**' && (/[”:]/.test(before) || after === '“');
      if (isProduct || !(isTight || isWide(before) || isWide(after))) return marks;
      if (isPunctuation(before) && isLetter(after)) return marks + spacer;
      return isLetter(before) && isPunctuation(after) ? spacer + marks : marks;
    });
}

/**
 * Where the sentence goes on after a bare URL: at punctuation, or at a letter that touches the host,
 * a Latin word or a comma. Letters elsewhere belong to the URL, as in `/wiki/東京`.
 */
export const URL_END: RegExp = new RegExp(
  String.raw`${PUNCTUATION}|[«»،؛؟।]|(?=${LETTER})(?<=[a-z,;.!)]|^(?:\w+://)?[\w.:-]*\d)`,
  'u',
);

/** marked looks for `www.` only after a space. */
export const UNSPACED_WWW: RegExp = new RegExp(String.raw`www\.(?<=(?:${CJK.source})....)`, 'u');
