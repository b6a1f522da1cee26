// What the text around a value says about whether it is the answer.
import type { Candidate } from './candidates';

const EXAMPLE =
  /\b(?:examples?|e\.g|for instance|sample|template|form(?:at)?|schema|such as|like|draft|(?:you|user) (?:sent|gave|wrote|provided|said)|input|original|previous|instead of|rather than|beispiel|exemple|ejemplo|exemplo|esempio)\b|пример|例|格式|예시/gi;
const ANSWER =
  /\b(?:answer|verdict|assessment|evaluation|result|output|response|actual|real|here(?: is|'s| are)|antwort|ergebnis|réponse|résultat|respuesta|resultado|resposta|risposta)\b|ответ|答案|结果|回答|結果/gi;
const HYPOTHETICAL = /^\s*if you\b|\bif\b.*\b(?:would|could|might)\b|\botherwise\b/i;
const CORRECTION =
  /\b(?:wait|oops|sorry|actually|correct(?:ed|ion|ing)|(?:the|is) correct|fixed|revised|updated|final|mistake|i meant|should (?:be|have)|on second thought|scratch that|let me (?:fix|correct|redo|try)|that(?:'s| is| was) (?:wrong|incorrect|not right)|korr(?:ektur|igiert\w*)|corrig\w+|correc(?:ción|ção)|perdón|pardon)|исправ|更正|修正|訂正|最终|抱歉/gi;

/** Where the last match of `pattern` begins, or -1. */
const lastMatch = (pattern: RegExp, text: string) =>
  [...text.matchAll(pattern)].at(-1)?.index ?? -1;

/** How far a value stands out from the prose. */
export const Standing = { quoted: 0, inSentence: 1, endsSentence: 2, alone: 3, fenced: 4 } as const;

export interface Evidence {
  standing: number;
  /** The words before it call it an example, the answer, or a correction of what came before. */
  called: 'example' | 'answer' | 'correction' | undefined;
}

function standingOf(text: string, { start, end, fenced }: Candidate): number {
  if (fenced) return Standing.fenced;
  const before = /[^\n]*$/.exec(text.slice(Math.max(0, start - 200), start))![0];
  const after = /^[^\n]*/.exec(text.slice(end, end + 200))![0].replace(/<[^>]*>/g, '');
  if (/^\s*>|["'`“]$/.test(before)) return Standing.quoted;
  if (/^[^{[]*[\p{L}?]/u.test(after)) return Standing.inSentence;
  if (!/\p{L}[^>}\]]*$/u.test(before)) return Standing.alone;
  return /(?:[:：.!。]\**|final)\s*$/.test(before) ? Standing.endsSentence : Standing.inSentence;
}

export function evidenceOf(text: string, candidate: Candidate): Evidence {
  const lead = candidate.lead
    .slice(-240)
    .replace(/```\w*\s*$/, '')
    .trimEnd();
  const sentence = lead.split(/[.!?]\s+(?=\p{Lu})|\n|。/u).at(-1)!;
  const [example, answer] = [EXAMPLE, ANSWER].map((pattern) => lastMatch(pattern, sentence));
  // In `Here is the output in that format`, the value is what comes first.
  const isExample =
    example! >= 0 &&
    (answer! < 0 ||
      !/\b(?:in|your|the|per|to) (?:\w+ ){0,2}(?:format|schema|template|input)/i.test(sentence));
  const isCorrection =
    lastMatch(CORRECTION, isExample ? sentence : lead) > (isExample ? example! : -1);
  if (HYPOTHETICAL.test(sentence))
    return { standing: standingOf(text, candidate), called: 'example' };
  const called = isCorrection
    ? 'correction'
    : isExample
      ? 'example'
      : answer! >= 0
        ? 'answer'
        : undefined;
  return { standing: standingOf(text, candidate), called };
}
