// Enums, literals and booleans from a sentence that names one.
import type { Json } from '../../json';
import { unclear } from '../align/choices';
import type { Words } from '../align/expect';
import { coerced, lossy, RESHAPED, type Fit } from '../align/fit';

// No list has every way to say "not" in every language. So a mention counts only in a clause that
// is known to affirm it: by itself, as in `Answer: X`, or in one of a few English forms.
const AFFIRMS_BEFORE =
  /^(?:|(?:(?:the|my|our|its)(?: \w+){1,3} (?:is|was)|(?:it|this|that|answer)(?: is|'s))(?: still| clearly)?|the ans\w+|(?:I(?: would|'d)? )?(?:choose|pick|say|take|use|advise))$/i;
const AFFIRMS_AFTER = /^(?:$|here$|is (?:the|my|one of the) (?:answer|best|correct|right)|The )/;
const DENIES =
  /\b(?:no[tn]?|never|neither|nor|cannot|if|unless|wrong|false|avoid|refused?|rejected|denied|kidding|nicht|nein|pas|nao|nie)\b|n['’]t|не|[不非否未没]/iu;
/** `Approved (pending review)` */
const CONDITION =
  /^(?:but|though|although|except|only|if|unless|once|until|pending|provided|assuming|subject to|(?:with )?(?:condition|reservation)\w*)\b/i;
const CLAUSE_END = /[.,:;!?\n()：，。]| [-–—] (?=\S)/;

function affirms(before: string, after: string): boolean {
  const plain = (text = '') => text.replace(/["“”*`]/g, '').trim();
  const [earlier, later] = [before.split(CLAUSE_END), after.split(CLAUSE_END)];
  const [lead, rest] = [plain(earlier.pop()), plain(later.shift())];
  // `Approved: no` and `Not: approved` deny it. `DENY: it does not meet the rules` explains it.
  const asides = [earlier.pop(), later[0]].map(plain).filter((aside) => aside.length < 16);
  // One word after it, or anything before a comma, may deny it in a language that is not listed.
  const isHedged =
    /^(?!sorry$)\S{1,8}$/i.test(plain(later[0])) ||
    CONDITION.test(plain(later[0])) ||
    (/,[^.:!?\n]*$/.test(before) && !/^(?:the|my|it|I)\b/i.test(lead));
  // `!safe` and `B*`
  const hasSign = /!$/.test(before) || (after[0] === '*' && !before.endsWith('*'));
  return (
    AFFIRMS_BEFORE.test(lead) &&
    AFFIRMS_AFTER.test(rest) &&
    !plain(after).startsWith('?') &&
    !hasSign &&
    !isHedged &&
    !DENIES.test([lead, rest, ...asides].join(' '))
  );
}

function mentioned(text: string, all: Words, kind: string, flag: string): Fit | undefined {
  // A single letter must match in case, or the article `a` would choose `A`.
  const words = all.filter(([word]) => word.trim().length > flag.length);
  if (!words.length) return undefined;
  words.sort(([a], [b]) => b.length - a.length);
  const patterns = words.map(([word]) =>
    word
      .replace(/(?<=\w)[\s_-]+(?=\w)|(?<=[a-z])(?=[A-Z])/g, ' ')
      .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
      .replaceAll(' ', '[\\s_-]?'),
  );
  const edge = '[\\p{LC}\\p{N}+#]';
  const source = `(?<!${edge}|\\d[.,]|(?<!\\w)-(?=\\d))(?:(${patterns.join(')|(')}))(?!${edge}|[.,]\\d)`;

  const counts = new Map<Json, number>();
  /** For each option, whether its last mention affirms it. */
  const affirmed = new Map<Json, boolean>();
  for (const match of text.matchAll(new RegExp(source, `gu${flag}`))) {
    const option = words[match.slice(1).findIndex(Boolean)]![1];
    const [start, end] = [match.index, match.index + match[0].length];
    counts.set(option, (counts.get(option) ?? 0) + 1);
    affirmed.set(
      option,
      affirms(text.slice(Math.max(0, start - 80), start), text.slice(end, end + 80)),
    );
  }
  const most = Math.max(...counts.values());
  const [winner, ...tied] = [...counts.keys()].filter((option) => counts.get(option) === most);
  if (winner === undefined) return undefined;
  if (tied.length) return unclear(text, [winner, ...tied]);
  if (!affirmed.get(winner)) return unclear(text, [winner], 'denies or qualifies');
  return lossy(coerced(winner, kind, RESHAPED), kind);
}

/** The option that `text` affirms: in its own case if any is, and else in any case. */
export const choiceFromSentence = (text: string, words: Words): Fit | undefined =>
  mentioned(text, words, 'enum-from-text', '') ?? mentioned(text, words, 'enum-from-text', 'i');

/** In a sentence, `no` is just a word. */
const BOOLEANS: Words = [
  ['true', true],
  ['false', false],
];

export const booleanFromSentence = (text: string): Fit | undefined =>
  mentioned(text, BOOLEANS, 'boolean-from-text', 'i');
