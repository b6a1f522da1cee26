// Items that run together, for lack of the `}, {` between them: `[{"a": 1, "b": 2, "a": 3, "b": 4}]`.
import { repair, type Step } from './search/path';

type Key = Extract<Step, { type: 'key' }>;

/** The keys at which a new item begins. There are none unless all of them repeat, in order. */
function seamsOf(keys: Key[]): Key[] {
  const period = keys.findIndex(({ key }, index) => index > 0 && key === keys[0]!.key);
  const repeats =
    period > 1 &&
    keys.length % period === 0 &&
    keys.every(({ key }, index) => key === keys[index % period]!.key);
  return repeats ? keys.filter((_, index) => index > 0 && index % period === 0) : [];
}

const seam = (): Step[] => [
  repair('missing-closer'),
  { type: 'close', cut: false },
  { type: 'open', isList: false },
  repair('missing-opener'),
];

export function splitMergedItems(steps: Step[]): Step[] {
  const open: { isList: boolean; keys: Key[] }[] = [];
  const seams = new Set<Step>();
  for (const step of steps) {
    if (step.type === 'open') open.push({ isList: step.isList, keys: [] });
    if (step.type === 'key') open.at(-1)!.keys.push(step);
    if (step.type !== 'close') continue;
    const { keys } = open.pop()!;
    if (open.at(-1)?.isList) for (const key of seamsOf(keys)) seams.add(key);
  }
  if (seams.size === 0) return steps;
  return steps.flatMap((step) => (seams.has(step) ? [...seam(), step] : step));
}
