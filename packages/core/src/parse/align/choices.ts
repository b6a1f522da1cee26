// Enums, literals and booleans from text that names one.
import { quote } from '../../error';
import type { Json } from '../../json';
import type { Words } from './expect';
import { coerced, failed, RESHAPED, type Fit } from './fit';
import { foldKey, unaccent } from './fold';

const SPELLINGS = [
  (text: string) => text.trim(),
  (text: string) => text.trim().toLowerCase(),
  foldKey,
];

const unclear = (text: string, options: Iterable<Json>, how = 'names') =>
  failed(
    text,
    `${quote(text, 40)} is ambiguous: it ${how} ${[...options].map((o) => JSON.stringify(o)).join(' and ')}`,
  );

/** The option that `text` is another spelling of, or else the one that it mentions most. */
function choose(text: string, words: Words, kind: string, flags: string[]): Fit | undefined {
  for (const spell of SPELLINGS) {
    const spelled = spell(text);
    // Folding would make 1.5 of 15, and -1 of 1.
    const same = words.filter(
      ([word, option]) =>
        spelled && spell(word) === spelled && (spell !== foldKey || typeof option !== 'number'),
    );
    const options = new Set(same.map(([, option]) => option));
    if (options.size) return options.size > 1 ? unclear(text, options) : coerced(same[0]![1], kind);
  }
  for (const flag of flags) {
    const fit = mentioned(text, words, kind, flag);
    if (fit) return fit;
  }
  return undefined;
}

function mentioned(text: string, all: Words, kind: string, flag: string): Fit | undefined {
  // A single letter must match in case, or the article `a` would choose `A`.
  const words = all.filter(([word]) => word.trim().length > flag.length);
  if (!words.length) return undefined;
  words.sort(([a], [b]) => b.length - a.length);
  const patterns = words.map(([word]) =>
    unaccent(word)
      .replace(/(?<=\w)[\s_-]+(?=\w)|(?<=[a-z])(?=[A-Z])/g, ' ')
      .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
      .replaceAll(' ', '[\\s_-]?'),
  );
  const edge = '[\\p{LC}\\p{N}+#]';
  const source = `(\\b(?:[Nn]ot|[Nn]on|never|isn't)[ -])?(?<!${edge}|\\d[.,]|(?<!\\w)-(?=\\d))(?:(${patterns.join(')|(')}))(?!${edge}|[.,]\\d)`;

  const counts = new Map<Json, number>();
  const denied = new Set<Json>();
  for (const [, not, ...groups] of unaccent(text).matchAll(new RegExp(source, `gu${flag}`))) {
    const option = words[groups.findIndex(Boolean)]![1];
    counts.set(option, (counts.get(option) ?? 0) + 1);
    if (not) denied.add(option);
  }
  const most = Math.max(...counts.values());
  const [winner, ...tied] = [...counts.keys()].filter((option) => counts.get(option) === most);
  if (winner === undefined) return undefined;
  if (tied.length) return unclear(text, [winner, ...tied]);
  return denied.has(winner) ? unclear(text, [winner], 'denies') : coerced(winner, kind, RESHAPED);
}

export const choiceFromText = (text: string, words: Words): Fit | undefined =>
  choose(text, words, 'enum-from-text', ['', 'i']);

export function booleanFromText(text: string): Fit | undefined {
  const kind = 'boolean-from-text';
  // In a sentence, `no` is just a word.
  const answer = foldKey(text.slice(0, 20));
  if (text.length < 20 && (answer === 'yes' || answer === 'no')) {
    return coerced(answer === 'yes', kind);
  }
  const words = [true, false].map((option): Words[0] => [String(option), option]);
  return choose(text, words, kind, ['i']);
}
