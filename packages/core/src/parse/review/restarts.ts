// A value that the model began, left, and began again.
import { END_MARKER } from './markers';
import { COST } from './search/costs';
import type { Course, Searcher } from './search/search';

/** How many false starts in a row are looked past. */
const MAX_FALSE_STARTS = 4;
/** A key as JavaScript or Python has it: `{items: ` or `, 'items': `. */
const LOOSE_KEY = /[{,\n][ \t]*(?:[\p{L}\d_$]+|['“][^\n'”]*['”]): ?$/u;

/** The value at `start`, or a later one if this reads better as a false start that swallows that. */
export function readPastFalseStarts(
  searcher: Searcher,
  start: number,
  tries: number = MAX_FALSE_STARTS,
): Course | undefined {
  const course = searcher.read(start);
  const cost = course?.cost ?? Infinity;
  const end = course?.leftover === false ? course.end : searcher.text.length;
  if (tries === 0 || (cost < COST.guess && !course!.cut)) return course;
  for (const [next, price] of restarts(searcher, start, end)) {
    if (price >= cost) continue;
    const later = readPastFalseStarts(searcher, next, tries - 1);
    if (
      later &&
      !later.leftover &&
      later.cost + price < cost &&
      (later.end >= end || course?.cut !== false)
    ) {
      return later;
    }
  }
  return course;
}

/** The places before `end` where the answer may begin anew, and the cost of believing each. */
function restarts(searcher: Searcher, start: number, end: number): [at: number, cost: number][] {
  const text = searcher.text.slice(start, end);
  const found: [number, number][] = [];
  searcher.spend(text.length);
  const nextOpener = (from: number) => {
    const index = text.slice(from).search(/[{[]/);
    return index < 0 ? -1 : from + index;
  };
  /** A value could stand here, so it is no sign of a new beginning. */
  const isInPlace = (at: number) => {
    const before = text.slice(Math.max(0, at - 200), at);
    return /(?:"\s*:|[,[])\s*$/.test(before) || (text[0] === '{' && LOOSE_KEY.test(before));
  };

  // After the end of reasoning.
  END_MARKER.lastIndex = 0;
  if (END_MARKER.test(text)) found.push([nextOpener(END_MARKER.lastIndex), 0]);

  // After a bracket in prose, which no key follows.
  const next = nextOpener(1);
  if (
    !/"\s*:/.test(text.slice(0, next)) &&
    (!isInPlace(next) || /\p{L}[:,]\s*\n$/u.test(text.slice(0, next)))
  ) {
    found.push([next, COST.cutOff]);
  }

  // Where it repeats its own opening without having closed: `{"a": "hal{"a": "half"}`.
  const opening = /^[^:,]{2,80}[:,]/.exec(text.slice(0, 200).replace(/\s/g, ''))?.[0] ?? '';
  let depth = 0;
  for (const { 0: char, index } of opening ? text.matchAll(/[{}[\]]/g) : []) {
    const repeats = () =>
      text
        .slice(index, index + 200)
        .replace(/\s/g, '')
        .startsWith(opening);
    if (
      depth > 0 &&
      char === opening[0] &&
      (!isInPlace(index) || text[index - 1] === '\n') &&
      repeats()
    ) {
      found.push([index, COST.cutOff]);
      break;
    }
    depth += char === '{' || char === '[' ? 1 : -1;
  }
  return found.filter(([at]) => at > 0).map(([at, cost]) => [start + at, cost]);
}
