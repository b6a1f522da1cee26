// Ranks the values in a text, and accounts for those that are not its answer.
import { childOf, isContainer, type Json } from '../../json';
import { RESHAPED, WRONG_KIND } from '../align/fit';
import type { Candidate } from './candidates';
import { isObject, toEntry, type Entry } from './entry';
import { openEnvelope } from './envelope';
import { asksAgain, Standing } from './evidence';
import { joinLines } from './lines';
import { joinParts } from './parts';
import type { Alignment } from './replay';

export interface Choice {
  entry: Entry;
  /** Another value that has as good a claim, and disagrees. */
  rival: Entry | undefined;
  /** The other values that were passed over: `copies` say nothing that the answer does not. */
  others: 'none' | 'copies' | 'different';
}

/** It is about something else than the schema is. */
const isForeign = ({ fit }: Entry) =>
  !!fit.stray || (!!fit.issue && !fit.firm) || fit.cost >= WRONG_KIND;

/** True if `whole` says all that `part` does. */
function includes(whole: Json | undefined, part: Json | undefined, depth = 0): boolean {
  if (!isContainer(whole) || !isContainer(part) || depth > 200) return whole === part;
  if (Array.isArray(whole) !== Array.isArray(part)) return false;
  return Object.entries(part).every(([key, member]) =>
    includes(childOf(whole, key), member, depth + 1),
  );
}

/** Compared from the left, and higher is better. */
const rankOf = (entry: Entry): number[] => [
  Number(!entry.draft),
  Number(!isForeign(entry)),
  Number(!entry.weak),
  Number(entry.called !== 'example'),
  Number(entry.standing > Standing.inSentence),
];

function compare(a: Entry, b: Entry): number {
  const [first, second] = [rankOf(a), rankOf(b)];
  return first.map((each, index) => each - second[index]!).find(Boolean) ?? 0;
}

/** Which of two values of equal rank is the answer. Undefined if nothing tells. */
function decide(earlier: Entry, later: Entry): Entry | undefined {
  // What comes last and is cut off was to be the answer. What is cut off and said again was not.
  if (later.cut || earlier.cut || later.called === 'correction') return later;
  if (earlier.leftover || later.leftover) return earlier.leftover ? earlier : later;
  if (earlier.fit.bad && !later.fit.bad) return later;
  if (includes(earlier.fit.value, later.fit.value) && !earlier.fit.bad) return earlier;
  if (includes(later.fit.value, earlier.fit.value)) return later;
  if ((earlier.called === 'answer') !== (later.called === 'answer') && later.called) return later;
  if (earlier.standing !== later.standing) {
    const [low, high] = earlier.standing < later.standing ? [earlier, later] : [later, earlier];
    const followsAlone = low === later && low.standing === Standing.alone;
    const isClear = high.fenced || !low.called || (high === later && high.called);
    if (isClear && !followsAlone) return high;
  }
  // Of two objects, one may have keys that the schema does not know.
  const gap = isObject(earlier) && isObject(later) ? later.fit.cost - earlier.fit.cost : 0;
  return Math.abs(gap) < RESHAPED || later.fit.bad ? undefined : gap > 0 ? earlier : later;
}

/** True if `later` is the answer whatever the rank of `earlier`. */
function supersedes(later: Entry, earlier: Entry): boolean {
  if (later.draft || later.fit.stray || later.called === 'example') return false;
  // A value that has only begun cannot show its rank yet, but its place does.
  if (later.cut) return later.standing >= (later.weak ? earlier.standing : Standing.inSentence);
  return later.called === 'correction' && !later.weak && !isForeign(later);
}

function winnerOf(earlier: Entry, later: Entry): Entry | undefined {
  const order = compare(later, earlier);
  // With nothing before it, the first value answers the real question.
  const opensText = earlier.start < 40 && /^\s*(?:```\w*\s*)?$/.test(earlier.lead);
  const isWhole = !earlier.fit.bad && !earlier.cut && !earlier.leftover;
  if (order <= 0 && opensText && isWhole && asksAgain(later.lead)) return earlier;
  if (order > 0 || supersedes(later, earlier)) return later;
  return order < 0 ? earlier : decide(earlier, later);
}

export function choose(candidates: Candidate[], alignment: Alignment): Choice | undefined {
  const found = candidates.flatMap((candidate) => toEntry(candidate, alignment) ?? []);
  const entries = joinParts(joinLines(found, alignment), alignment).map((entry) =>
    openEnvelope(entry, alignment),
  );
  let [best] = entries;
  let rival: Entry | undefined;
  if (!best) return undefined;
  for (const next of entries.slice(1)) {
    const winner = winnerOf(best, next);
    if (winner === next) [best, rival] = [next, undefined];
    else if (!winner) rival = next;
  }
  const entry = best;
  const others = entries.filter((other) => other !== entry && !other.draft && !other.weak);
  const differ = others.some(
    (other) => other.fit.stray || !includes(entry.fit.value, other.fit.value),
  );
  return { entry, rival, others: differ ? 'different' : entries.length > 1 ? 'copies' : 'none' };
}
