// What the text around a value says about whether it is the answer.
import type { Candidate } from './candidates';

const EXAMPLE =
  /\b(?:examples?|e\.g|for instance|sample|template|form(?:at)?|schema|such as|like|draft|(?:you|user) (?:sent|gave|wrote|provided|said)|input|original|previous|claim(?:s|ed)(?=\W*$)|instead of|rather than|beispiel|exemple|ejemplo|exemplo|esempio)\b|пример|例|格式|예시/gi;
const ANSWER =
  /\b(?:answer|verdict|assessment|evaluation|result|output|response|actual|real|my \w+(?=\W*$)|here(?: is|'s| are)|antwort|ergebnis|réponse|résultat|respuesta|resultado|resposta|risposta)\b|ответ|答案|结果|回答|結果/gi;
/** What the answer would be in another case, or must not be. */
const HYPOTHETICAL =
  /^\s*if you\b|\b(?:if|once)\b.*\b(?:would|could|might|will|becomes)\b|\botherwise\b|\b(?:not|never|n't) (?:answer|reply|respond|return|write)(?: with| this)?:|^\W*(?:wrong|incorrect|bad)\W*$/i;
const CORRECTION =
  /\b(?:wait|oops|sorry(?! if)|actually|correct(?:ed|ion|ing)|(?:the|is) correct|fixed|revised|updated|final|mistake|apolog|on reflection|overlooked|misread|(?<=^\s*)no(?=,)|attendez|trompé|entschuldigung|disculpa|desculpe|i meant|should (?:be|have)|on second thought|scratch that|let me (?:fix|correct|redo|try)|that(?:'s| is| was) (?:wrong|incorrect|not right)|korr(?:ektur|igiert\w*)|corrig\w+|correc(?:ción|ção)|perdón|pardon)|исправ|извините|間違|すみません|죄송|수정|更正|修正|訂正|最终|抱歉/gi;

/** After a value: `Wait, that is wrong.` */
const RETRACTION =
  /^[\s`]*(?:(?:wait|no|oops|sorry|actually|hmm)\W+)+(?:that|this)(?:'s| is| was) (?:wrong|incorrect|not (?:right|correct))/i;
/** After a value: `Let me check whether`. */
const SECOND_THOUGHT =
  /\b(?:wait,|let me (?:re(?:consider|think|check|do|vise)|(?:double-)?check|verify|fix|correct))/i;
/** The value is a part of a program: `save({"a": 1})`, `x = {"a": 1}`. */
const CODE_BEFORE = /(?:[=(]|\breturn)\s*$/;

/** A model that does not stop makes up the next question, and answers that too. */
const NEXT_TURN =
  /^[ \t#*]{0,8}(?:input|question|q|text|user|human|instruction)\**:|<\|im_start\|>user|<\|user\|>|>user<\|end_header_id\|>|<start_of_turn>user|\[INST\]/im;
const REFUSAL =
  /\bI(?: (?:can|could|will|do) ?not| (?:can|couldn|won)['’]t|(?: am|['’]m| was) (?:unable|not able))\b/;

/** True if `lead`, the text between two values, asks a new question. */
export const asksAgain = (lead: string): boolean => NEXT_TURN.test(lead);

/** True if `prose` says that the model has no answer. */
export const refuses = (prose: string): boolean => REFUSAL.test(prose);

/** True if `rest`, the text after a value, takes it back. */
export const retracts = (rest: string): boolean => RETRACTION.test(rest.slice(0, 200));

/** True if `rest` begins to question the value, and stops in the middle of a sentence. */
export const stopsInDoubt = (rest: string): boolean =>
  SECOND_THOUGHT.test(rest.slice(-200)) && /[\p{L},]$/u.test(rest.slice(-2));

/** True if `lead`, the text before a value, says that there can be no answer, only its likeness. */
export const declines = (lead: string): boolean =>
  /\bI(?: can(?:not|['’]t)|(?: am|['’]m) (?:unable|not able))/.test(lead) &&
  /\b(?:would|looks? like|example)\b/i.test(lead);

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
  const before = /[^\n]*$/.exec(text.slice(Math.max(0, start - 200), start))![0];
  if (fenced) return CODE_BEFORE.test(before) ? Standing.inSentence : Standing.fenced;
  const after = /^[^\n]*/.exec(text.slice(end, end + 200))![0].replace(/<[^>]*>/g, '');
  if (/^\s*>|["'`“]$/.test(before)) return Standing.quoted;
  if (/^[^{[]*[\p{L}?]/u.test(after)) return Standing.inSentence;
  // A citation does not end the sentence that it is in: `as shown in [1][2]`.
  if (!/\p{L}[^>}\]]*$/u.test(before.replace(/\[\d+\]/g, ''))) return Standing.alone;
  return /(?:[:：.!。]\**|final)\s*$/.test(before) ? Standing.endsSentence : Standing.inSentence;
}

export function evidenceOf(text: string, candidate: Candidate): Evidence {
  const lead = candidate.lead
    .slice(-240)
    .replace(/<\/\w+>/g, '')
    .replace(/```\w*\s*$/, '')
    .trimEnd();
  const sentence = lead.split(/[.!?]\s+(?=\p{Lu})|\n|。/u).at(-1)!;
  const [example, answer] = [EXAMPLE, ANSWER].map((pattern) => lastMatch(pattern, sentence));
  // In `Here is the output in that format`, the value is what comes first.
  const isExample =
    example! >= 0 &&
    (answer! < 0 ||
      !/\b(?:in|your|the|per|to) (?:\w+ ){0,2}(?:format|schema|template|input)/i.test(sentence));
  const standing = standingOf(text, candidate);
  const isSecondThought = /^\s*(?:wait|oops|actually)\b/i.test(sentence);
  if (HYPOTHETICAL.test(sentence) && !isSecondThought) return { standing, called: 'example' };
  const scope = isExample ? sentence : lead;
  const isCorrection = lastMatch(CORRECTION, scope) > (isExample ? example! : -1);
  const called = isCorrection
    ? 'correction'
    : isExample
      ? 'example'
      : answer! >= 0
        ? 'answer'
        : undefined;
  return { standing, called };
}
