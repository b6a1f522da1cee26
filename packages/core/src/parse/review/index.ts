// The second look, for a text that is not plainly one sound value. It loads on demand.
import { StreamError, type Issue } from '../../error';
import { equalJson, isContainer, type Json } from '../../json';
import { applyPatches } from '../../patch/apply';
import { joinPointer } from '../../patch/pointer';
import { ANY } from '../../schema/shape';
import type { Repair } from '../../stream';
import { notesOf } from '../align/fit';
import type { Answer } from '../align/preview';
import type { Findings, Verdict } from '../findings';
import { plainVerdict } from '../first-look';
import { reread, type Reread } from './answer';
import { issuesOfDropped } from './dropped';
import { issuesOfWrappers } from './wrappers';

export { interpreter } from './answer';

/** A longer text is not read again, to bound the memory that its steps would take. */
const MAX_LENGTH = 2 ** 21;

function secondLook(look: Findings): Reread {
  const { source, root, answer, around, sound, finished, strict = false, limits } = look;
  const kinds = answer ? notesOf(answer.fit, '').repairs.map(({ kind }) => kind) : [];
  // These say that the text is sound, but was aligned without knowing what came next.
  const needsHindsight = answer?.fit.bad || answer?.fit.listed || kinds.includes('duplicate-key');
  const first = { answer, around, passedOver: false };
  if (sound && answer && !answer.cut && !needsHindsight) return first;

  const text = source.read();
  // The start of valid JSON is cut off, unless the schema or the layout shows a closer to be its last.
  const mayBeWhole =
    (root !== ANY || text.trim().includes('\n')) && /[\]}]\s*$/.test(text.slice(-200));
  if (sound && answer?.cut && !finished && !mayBeWhole) return first;

  const options = { finished, strict, depth: limits.depth };
  const second = text.length <= MAX_LENGTH ? reread(text, root, options) : undefined;
  if (!second) {
    const doubt = 'The text needs repairs, and is too long or too tangled for them to be checked';
    return sound ? first : { ...first, doubt };
  }
  // What is cut off stays as it is shown, and so does what has no reading.
  const staysCut =
    second.answer?.cut && answer?.cut && look.values === 1 && !second.around.has('false-start');
  return staysCut || (!second.answer && second.doubt) ? { ...second, answer } : second;
}

function valueOf({ fit: { value }, cut, guess }: Answer): Json | undefined {
  try {
    return cut && guess && isContainer(value) ? applyPatches(value, [guess]) : value;
  } catch {
    // A late choice of union branch has left no place for the guess.
    return value;
  }
}

/** An issue on each string that shows bad bytes, or on the root if none does. */
function issuesOfBytes(root: Json, encoding: string): Issue[] {
  const message = `The text has bytes that are not ${encoding.toUpperCase()}. Give its encoding as charset, or in the Content-Type header`;
  const places: [string, Json][] = [['', root]];
  const issues: Issue[] = [];
  for (const [path, value] of places) {
    if (typeof value === 'string' && value.includes('\ufffd')) issues.push({ path, message });
    for (const [key, member] of isContainer(value) ? Object.entries(value) : []) {
      places.push([joinPointer(path, key), member]);
    }
  }
  return issues.length ? issues : [{ path: '', message }];
}

function noValue({ undecodable }: Findings, begun: boolean): StreamError {
  if (begun)
    return new StreamError('truncated', 'The text ended before any of its value could be shown.');
  const remedy = undecodable
    ? `Its bytes are not ${undecodable.toUpperCase()}, so give its encoding as charset.`
    : 'Check what the model wrote.';
  return new StreamError('no-json', `The text holds no JSON value. ${remedy}`);
}

/** Says what became of all of the text: each part is in the value, in a repair or in an issue. */
export function review(look: Findings): Verdict {
  const plain = plainVerdict(look);
  if (plain) return plain;
  const { answer, around, passedOver, doubt } = secondLook(look);
  const value = answer && valueOf(answer);
  if (!answer || value === undefined) throw noValue(look, !!answer);
  const { fit, cut } = answer;
  const notes = notesOf(fit, '');

  const outside = [
    ...new Set([...around, ...[...look.around].filter((kind) => /space|mark|comment/.test(kind))]),
  ]
    .filter((kind) => !fit.repairs?.includes(kind))
    .map((kind): Repair =>
      kind === 'extra-value' && passedOver ? { kind, path: '', lossy: true } : { kind, path: '' },
    );
  const repairs = [...outside, ...notes.repairs];

  const own: Issue[] = doubt ? [{ path: '', message: doubt }] : [];
  if (fit.missing && !Object.keys(fit.base!).length && !fit.bad) {
    own.push({ path: '', message: 'The answer is an empty object' });
  }
  if (!cut)
    own.push(...issuesOfDropped(value, notes.repairs).concat(issuesOfWrappers(fit)).slice(0, 100));
  if (look.undecodable && !cut) own.push(...issuesOfBytes(value, look.undecodable).slice(0, 100));
  for (const { kind, path, lossy } of look.lossless ? repairs : []) {
    if (lossy)
      own.push({ path, message: `Reading it would drop part of what the model wrote (${kind})` });
  }

  const shown = look.answer;
  const isShown =
    shown && (shown.fit === fit || (!shown.fit.bad && !cut && equalJson(look.shown, fit.value)));
  return {
    fit,
    value,
    repairs,
    issues: [...own, ...notes.issues],
    truncated: cut,
    firm: notes.firm || own.length > 0,
    replace: !isShown || look.shown === undefined,
  };
}
