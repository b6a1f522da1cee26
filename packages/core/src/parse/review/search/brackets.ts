// The ways to read a bracket, and to do without one.
import { COST } from './costs';
import { doubtOfCloser, doubtOfEnd, openLevel } from './levels';
import { isAt, repair, type Level, type Path, type Search, type Step } from './path';

const CLOSE: Step = { type: 'close', cut: false };
const CLOSER_OF: Record<string, string> = { '{': '}', '[': ']', '(': ')' };
const FENCE_AND_MORE = /`{3,}\s*\S/y;

/** Opens a level at the bracket `written`, or with none if that is empty. */
export function open(search: Search, path: Path, isList: boolean, written: string): void {
  const { level, doubt } = openLevel(search, path, isList, CLOSER_OF[written] ?? '');
  const isRight = written === (isList ? '[' : '{');
  const kind = written === '(' ? 'tuple' : written ? 'mismatched-opener' : 'missing-opener';
  search.move(path, {
    at: path.at + written.length,
    place: 'member',
    level,
    cost: isRight ? 0 : written === '(' ? COST.dialect : COST.bracket,
    doubt,
    steps: [{ type: 'open', isList }, ...(isRight ? [] : [repair(kind)])],
  });
}

/** Ends the innermost level, though nothing was written to close it. */
export function closeUnwritten(search: Search, path: Path): void {
  const level = path.level!;
  search.move(path, {
    level: level.parent,
    cost: COST.bracket + (level.count === 0 ? COST.nudge : 0),
    doubt: doubtOfEnd(search, level),
    steps: [repair('missing-closer'), CLOSE],
  });
}

const closes = (char: string, level: Level | undefined) =>
  !!level && (char === level.closer || char === (level.isList ? ']' : '}'));

export const isCloser = (char: string, level: Level): boolean =>
  char === '}' || char === ']' || (char === ')' && level.isList);

/** At a closer. `steps` come first in every reading. */
export function atCloser(search: Search, path: Path, steps: Step[] = []): void {
  const { text } = search;
  const level = path.level!;
  const { parent } = level;
  const char = text[path.at]!;
  const at = path.at + 1;
  const doubt = doubtOfEnd(search, level);
  const close = (to: number, cost: number, ...more: Step[]) =>
    search.move(path, {
      at: to,
      place: 'separator',
      level: parent,
      cost,
      doubt: doubt + (cost ? 0 : doubtOfCloser(search, level, path.at)),
      steps: [...steps, ...more, CLOSE],
    });

  const matches = closes(char, level);
  if (matches) close(at, 0);
  if (search.plain) return;
  // `{{"a": 1}}`
  if (matches && level.doubled && text[at] === char) close(at + 1, 0);
  // `{"a": 1]`
  if (!matches) close(at, COST.bracket, repair('mismatched-closer'));
  // `[{"a": 1]`. A list that was never opened needs no closer.
  const lacksOwn = matches
    ? closes(char, parent) && doubtOfCloser(search, level, path.at) > 0
    : true;
  if (lacksOwn && parent && (level.closer || level.count > 0)) {
    close(path.at, level.closer ? COST.bracket : COST.guess, repair('missing-closer'));
  }
  // `[{"a": 1]}`
  const next = at + text.slice(at, at + 200).search(/\S/);
  if (!matches && closes(char, parent) && closes(text[next] ?? '', level)) {
    search.move(path, {
      at: next + 1,
      place: 'separator',
      level: parent!.parent,
      cost: COST.bracket,
      doubt: doubt + doubtOfEnd(search, parent!),
      steps: [...steps, repair('mismatched-closer'), CLOSE, CLOSE],
    });
  }
  // `{"a": [1]], "b": 2}`
  const before = text.slice(Math.max(0, path.at - 200), path.at).trimEnd();
  const repeats = text[path.at - 1] === char || (!matches && before.endsWith(char));
  const last = path.steps?.item;
  const joinsOthers = last?.type === 'repair' && last.kind === 'extra-closer';
  const cost = joinsOthers ? COST.guess : repeats ? COST.repeatedCloser : COST.extraCloser;
  search.move(path, { at, cost, steps: [repair('extra-closer')] });
}

/** At the end of the text or at a fence, with levels still open. */
export function atEnd(search: Search, path: Path): void {
  const { text, finished } = search;
  const { level, place, at } = path;
  // A list may lack items, and words after the fence may say so. An object's schema shows a lack.
  const endsAtFence = at < text.length && !isAt(FENCE_AND_MORE, text, at);
  const lacksOneBrace = endsAtFence && !level?.parent && !level?.isList;
  const isWhole =
    place === 'separator' && (lacksOneBrace || (finished && (endsAtFence || at === text.length)));
  if (!level || !isWhole) return search.cutOff(path, {});
  const steps = Array.from({ length: level.depth }, () => [repair('missing-closer'), CLOSE]).flat();
  search.move(path, {
    level: undefined,
    cost: COST.cutOff,
    doubt: doubtOfEnd(search, level),
    steps,
  });
}
