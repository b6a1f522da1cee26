// Chinese and Japanese put no spaces between words, nor Korean before a particle. Markdown's rules
// for emphasis and bare URLs count on those spaces.

const LETTER = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\p{sc=Thai}ー]`;
/** Without 々, 〇 and ・, which are parts of names. */
export const PUNCTUATION: string = '[、-〃〈-】〔-〟！-／：-＠［-｀｛-･“”‘…—]';

export const CJK: RegExp = new RegExp(`${LETTER}|${PUNCTUATION}`, 'u');

/** An invisible letter. Between punctuation and `**`, it lets the marks open or close. */
export const FILLER = '\u3164';

const MARKS = /(?<=([^*~]))(?:\*+|~~)(?=([^*~]))/gu;
const isPunctuation = (character: string) => /[\p{P}\p{S}]/u.test(character);
const isLetter = (character: string) => /[\p{L}\p{N}\p{M}]/u.test(character);
const isWide = (character: string) => CJK.test(character) && !/[“”‘…—]/.test(character);

/** Lets emphasis begin or end with punctuation though a letter touches it: `**注意：**正文`. */
export function freeEmphasis(text: string): string {
  return text.replace(MARKS, (marks, before: string, after: string) => {
    if (before === '\\' || !(isWide(before) || isWide(after))) return marks;
    if (isPunctuation(before) && isLetter(after)) return FILLER + marks;
    return isLetter(before) && isPunctuation(after) ? marks + FILLER : marks;
  });
}

/**
 * Where the sentence goes on after a bare URL: at punctuation, or at a letter that touches the host
 * or a Latin word. Letters elsewhere belong to the URL, as in `/wiki/東京`.
 */
export const URL_END: RegExp = new RegExp(
  String.raw`${PUNCTUATION}|${FILLER}|(?=${LETTER})(?<=[a-z]|^(?:\w+://)?[\w.:-]*\d)`,
  'u',
);

/** marked looks for `www.` only after a space. */
export const UNSPACED_WWW: RegExp = new RegExp(String.raw`www\.(?<=(?:${CJK.source})....)`, 'u');
