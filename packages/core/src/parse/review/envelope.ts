// An answer that is sent as an API would send it: `{"status": "ok", "data": {"a": 1}}`.
import { isContainer, type Json, type JsonObject } from '../../json';
import { ANY } from '../../schema/shape';
import { lossy, withRepairs } from '../align/fit';
import { foldKey } from '../align/fold';
import { isObject, type Entry } from './entry';
import { refuses } from './evidence';
import { replay, type Alignment } from './replay';
import type { Step } from './search/path';
import { PACKAGING } from './wrappers';

const SUCCESS = /^(?:ok|success(?:ful)?|succeeded|completed?|done|true|2\d\d)$/i;

const isFilled = (value: Json) => (isContainer(value) ? Object.keys(value).length > 0 : !!value);

/** True if this member says that what stands beside it is no answer, or only part of one. */
function warns([key, value]: [string, Json]): boolean {
  const name = foldKey(key);
  if (/^(?:status(?:code)?|success|ok|code)$/.test(name)) return !SUCCESS.test(String(value));
  if (/error|fail|refus|truncated|partial|hasmore/.test(name)) return isFilled(value);
  return typeof value === 'string' && refuses(value);
}

/** The steps of the root's member `key`. Of two with that key, the later one counts. */
function stepsOf(steps: Step[], key: string): Step[] {
  let [member, depth, isInside]: [Step[], number, boolean] = [[], 0, false];
  for (const step of steps) {
    if (step.type === 'open') depth++;
    if (step.type === 'key' && depth === 1) {
      isInside = step.key === key;
      if (isInside) member = [];
    } else if (isInside && depth > 1) member.push(step);
    if (step.type === 'close') depth--;
  }
  return member;
}

/** `entry`, or the answer in it, if it has nothing of the schema's and just one member does. */
export function openEnvelope(entry: Entry, alignment: Alignment): Entry {
  if (!isObject(entry) || entry.cut || !entry.fit.issue) return entry;
  const written = replay(entry.steps, { ...alignment, root: ANY }).fit;
  const members = Object.entries(written.value as JsonObject);
  const [holder, other] = members.filter(
    ([key, value]) => PACKAGING.test(foldKey(key)) && isContainer(value) && isFilled(value),
  );
  if (!holder || other || members.some(warns)) return entry;
  const { fit } = replay(stepsOf(entry.steps, holder[0]), alignment);
  if (fit.bad || fit.missing || !isContainer(fit.value)) return entry;
  const kinds = [...(written.repairs ?? []), 'wrapper-key'];
  return { ...entry, fit: lossy(withRepairs(fit, kinds), 'wrapper-key') };
}
