// Enums, literals and booleans from another spelling.
import { quote } from '../../error';
import type { Json } from '../../json';
import type { Words } from './expect';
import { coerced, failed, type Fit } from './fit';
import { unaccent } from './fold';

/** Without the quotes, emphasis and full stop around it. Signs stay: `A-` and `A*` are not `A`. */
const bare = (text: string) =>
  text
    .trim()
    .replace(/[.!。]$/, '')
    .replace(/^(?:["'“‘「`]|\*+|_+)(.+?)(?:["'”’」`]|\*+|_+)$/, '$1');

/** The same for `On Hold`, `on_hold` and `onHold`, but not for `1-2` and `12`. */
const fold = (text: string) =>
  bare(text.normalize('NFKC'))
    .toLowerCase()
    .replace(/(?<=\p{L})[\s_./-]+(?=[\p{L}\d])|(?<=\d)[\s_-]+(?=\p{L})/gu, '');

/** From strict to loose. Accents may be left off a word, but other accents make another word. */
const SAME: ((text: string, word: string) => boolean)[] = [
  (text, word) => text.trim() === word.trim(),
  (text, word) => text.trim().toLowerCase() === word.trim().toLowerCase(),
  (text, word) => fold(text) === fold(word),
  (text, word) => fold(text) === unaccent(fold(word)),
];

export const unclear = (text: string, options: Iterable<Json>, how = 'names'): Fit =>
  failed(
    text,
    `${quote(text, 40)} is ambiguous: it ${how} ${[...options].map((o) => JSON.stringify(o)).join(' and ')}`,
  );

/** The option that `text` is another spelling of. */
export function choiceFromText(text: string, words: Words, kind: string): Fit | undefined {
  for (const same of text.length < 200 ? SAME : []) {
    const options = new Set(words.filter(([word]) => same(text, word)).map(([, option]) => option));
    if (options.size > 1) return unclear(text, options);
    if (options.size) return coerced([...options][0], kind);
  }
  return undefined;
}

/** False if no sentence-reading could find one of `words` in `text`. */
export function mayMention(text: string, words: Words): boolean {
  const folded = fold(text);
  return words.some(([word]) => folded.includes(fold(word)));
}

export const BOOLEAN_WORDS: Words = [
  ['true', true],
  ['false', false],
  ['yes', true],
  ['no', false],
];
