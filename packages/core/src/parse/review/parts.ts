// One object that was written in parts: `{"a": 1}, {"b": 2}`.
import { isObject, type Entry } from './entry';
import { replay, type Alignment } from './replay';
import { repair, type Step } from './search/path';

/** Each lacks something, or they could be separate answers. */
const isPart = (entry: Entry) =>
  isObject(entry) &&
  entry.steps.at(-1)?.type === 'close' &&
  !!entry.fit.missing &&
  !entry.cut &&
  !entry.draft &&
  entry.rivalAt === undefined;

/** `entries` as one, if together they are a whole object and no key is in two of them. */
export function joinParts(entries: Entry[], alignment: Alignment): Entry[] {
  const [first, ...rest] = entries;
  const last = rest.at(-1);
  if (!first || !last || !entries.every(isPart)) return entries;
  const keys = entries.flatMap(({ fit }) => Object.keys(fit.base!));
  const areAdjacent = rest.every(({ lead }) => /^[\s,]*$/.test(lead));
  if (!areAdjacent || new Set(keys).size < keys.length) return entries;

  const steps: Step[] = [
    { type: 'open', isList: false },
    repair('extra-closer'),
    repair('extra-opener'),
    ...entries.flatMap(({ steps }) => steps.slice(1, -1)),
    { type: 'close', cut: false },
  ];
  const { fit } = replay(steps, alignment);
  return fit.bad ? entries : [{ ...first, steps, fit, end: last.end, leftover: last.leftover }];
}
