// Goes through the whole text, and finds each value in it with what stands around it.
import { isText } from '../align/expect';
import { isLiteral, readLiteral } from '../syntax/literals';
import { END_MARKER, endOfReasoning, START_MARKER } from './markers';
import { readPastFalseStarts } from './restarts';
import { COST } from './search/costs';
import { endOf, isAt } from './search/path';
import type { Course, Searcher } from './search/search';

export interface Candidate extends Course {
  fenced: boolean;
  /** It stands in what turned out to be reasoning. */
  draft: boolean;
  /** The prose since the value before it. */
  lead: string;
}

export interface Survey {
  candidates: Candidate[];
  /** The text after any reasoning. It is empty if that never ends. */
  answer: string;
  /** The kinds of repair that the text around the values needs. */
  around: Set<string>;
  /** Where JSON begins that has no reading at all. */
  unreadable: number[];
}

const LANDMARK = new RegExp(
  `(${START_MARKER})|(${END_MARKER.source})|(\`{3,}(?:[a-z][\\w.+-]*)?)|[{[]|^[ \\t]*(?="\\w+":)`,
  'gim',
);
const SPECIAL_TOKEN = /<\|\w+\|>/g;
const SPACE = /(?:\s|<\|message\|>)*/y;

/** A brace that a key follows, unlike the one in `{name}`. */
const OBJECT =
  /\{+(?:\s|\\n)*(?:["'`“”‘’„＂「<\\}.…]|\/[/*]|# |$|[\p{L}\p{N}_$ -]{1,60}"?\s*[:：=])/uy;
/** A bracket that prose speaks of: `"{"` or `` `[` ``. */
const MENTIONED = /(?<=["'`])[{[]["'`](?![\p{L}\p{N}_$])/uy;
/** A bracket that its sentence never closes, as in `lies in [0, 1)`. */
const UNCLOSED =
  /(?<=\p{L}.{0,4})\[(?!\s*["'“{[])(?:[^\]{[`]{0,200}(?:[^\s,\]{[`]\s{0,20}[{[]|`)|[^\]\n(]{0,40}\))/uy;
const JSON_START = /(?:\[\s*)?\{\s*"[^"\n]*"\s*:/y;
const FIRST_KEY = /"?[^\s"{}[\]:][^"\n{}[\]:]{0,60}"\s*:/y;

export function survey(searcher: Searcher): Survey {
  const { text } = searcher;
  const found: Survey = { candidates: [], answer: text, around: new Set(), unreadable: [] };
  const wantsText = isText(searcher.root);
  let [at, proseFrom, inFence, isFirst] = [0, 0, false, true];

  /** How many of the candidates came before the last end of reasoning. */
  let drafts = 0;

  const passProse = (end: number) => {
    const passed = text.slice(at, end).trim();
    if (passed) found.around.add(passed === ',' ? 'trailing-comma' : 'prose');
  };
  const add = (course: Course, fenced: boolean) => {
    passProse(course.start);
    found.candidates.push({
      ...course,
      fenced,
      draft: false,
      lead: text.slice(proseFrom, course.start),
    });
    at = proseFrom = course.end;
  };

  while (at < text.length && !searcher.exhausted) {
    const first = isFirst ? endOf(SPACE, text, at) : -1;
    const unbracketed = isFirst && readUnbracketed(searcher, first, wantsText);
    if (unbracketed) add(unbracketed, inFence);
    // Scalars may follow each other, a line each.
    isFirst = !!unbracketed && !wantsText && isAt(/[ \t\r]*\n/y, text, at);
    if (isFirst) continue;

    LANDMARK.lastIndex = at;
    const match = LANDMARK.exec(text);
    passProse(match?.index ?? text.length);
    if (!match) break;
    const { 0: mark, 1: opener, 2: closer, 3: fence, index } = match;
    at = index + mark.length;
    if (opener || closer) {
      found.around.add('reasoning');
      if (opener) at = endOfReasoning(text, opener, at);
      else drafts = found.candidates.length;
      found.answer = text.slice(at);
      [proseFrom, inFence, isFirst] = [at, false, true];
    } else if (!mark.trim()) {
      // Members on lines of their own may be an object that lacks its first brace.
      const course = found.candidates.length === 0 && readUnbracketed(searcher, at, wantsText);
      if (course && !course.cut) add(course, inFence);
      else at++;
    } else if (fence) {
      found.around.add('fence');
      const tag = fence.replace(/`/g, '');
      if (isLiteral(tag)) at -= tag.length;
      inFence = (!!tag && !isLiteral(tag)) || !inFence;
      isFirst = inFence;
    } else if (wantsText || (index !== first && isProseBracket(text, index))) {
      found.around.add('prose');
    } else {
      const course = readPastFalseStarts(searcher, index);
      if (course?.start === index) {
        at = index;
        add(course, inFence);
      } else if (course) {
        found.around.add('false-start');
        // Markers and fences on the way still count, but no other bracket does.
        END_MARKER.lastIndex = index;
        const marker = END_MARKER.exec(text.slice(0, course.start));
        at = marker?.index ?? course.start;
        if (!marker) add(course, inFence || /```\w*\s*$/.test(text.slice(index, at)));
      } else if (isAt(JSON_START, text, index)) {
        found.unreadable.push(index);
      }
    }
  }
  for (const candidate of found.candidates.slice(0, drafts)) candidate.draft = true;
  found.answer = found.answer.replace(SPECIAL_TOKEN, '').trim();
  return found;
}

function isProseBracket(text: string, at: number): boolean {
  if (isAt(MENTIONED, text, at)) return true;
  return text[at] === '{' ? !isAt(OBJECT, text, at) : isAt(UNCLOSED, text, at);
}

/** Only at the start of the answer or of a fence: a scalar, or JSON that lacks its first bracket. */
function readUnbracketed(searcher: Searcher, at: number, wantsText: boolean): Course | undefined {
  const { text } = searcher;
  const line = /^[^\n`]*/.exec(text.slice(at, at + 1000))![0].trim();
  const isScalar = wantsText ? readLiteral(line) !== undefined : isLiteral(line);
  // In `"{"a": 1}"`, the quotes are around the value.
  const isString = text[at] === '"' && !isAt(/"[{[]+"\w/y, text, at);
  const lacksOpener = !wantsText && (isAt(FIRST_KEY, text, at) || /^[\d.-]+,/.test(line));
  if (!isScalar && !isString && !lacksOpener) return undefined;
  const course = searcher.read(at);
  const isContainer = course?.steps[0]?.type === 'open';
  // Prose with a few slips more could pass for items.
  const isPlausible =
    lacksOpener || (!!course && !course.cut && course.cost < COST.bracket + COST.missingComma);
  const isSound = isContainer ? !wantsText && !course.leftover && isPlausible : !lacksOpener;
  return isSound ? course : undefined;
}
