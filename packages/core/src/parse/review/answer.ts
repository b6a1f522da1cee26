// Reads a whole text again, and says what its answer is.
import { ANY, type Shape } from '../../schema/shape';
import { isText, itemsOf, wordsOf } from '../align/expect';
import { refused, withRepairs, COERCED, type Fit } from '../align/fit';
import type { Answer } from '../align/preview';
import { fitScalar, type Interpret } from '../align/scalars';
import { survey, type Survey } from './candidates';
import { choose, type Choice } from './choose';
import { dateFromText } from './dates';
import { outOfCell } from './doubled-quotes';
import type { Entry } from './entry';
import { declines, refuses, retracts, Standing, stopsInDoubt } from './evidence';
import { listFromText } from './listed';
import { booleanFromSentence, choiceFromSentence } from './mentions';
import { numberFromText } from './numbers';
import { Searcher, type SearchOptions } from './search/search';

export interface Reread {
  answer: Answer | undefined;
  /** The kinds of repair outside the answer. */
  around: Set<string>;
  /** Another value was passed over, which says something that the answer does not. */
  passedOver: boolean;
  /** Why the answer cannot be trusted. */
  doubt?: string;
}

/** A string, which is passed over, or a full-width bracket where JSON has its own. */
const WIDE_BRACKET =
  /"[^"\n]{0,2000}"|“[^”\n]{0,2000}”|[｛［](?<=(?:^|[:：,，[{｛［\n])\s{0,40}.)|[｝］](?=\s{0,40}(?:[,，\]}｝］`]|$))/g;

/** The markup of a tool call may spill into its last argument: `[1]</parameter>`. */
const CLOSING_TAGS = /(?<=[\]}])(?:\s{0,20}<\/[\w:]{1,40}>){1,4}\s{0,20}$/;

/** How deep JSON may lie in strings. */
const MAX_EMBEDDING = 4;

const isScalar = ({ kind }: Shape) => kind !== 'object' && kind !== 'array' && kind !== 'any';

/** A sentence can be the answer, such as one that names an enum value. */
function takesProse({ branches }: Shape): boolean {
  // A list of strings is left out, or any refusal would pass as one.
  const isClosedSet = (branch: Shape) => isScalar(branch) && branch.kind !== 'string';
  return branches.some(
    (branch) =>
      (isScalar(branch) && branch.kind !== 'null') || itemsOf(branch)?.branches.every(isClosedSet),
  );
}

function lineOf(text: string, at: number): string {
  return `line ${text.slice(0, at).split('\n').length}`;
}

const damaged = (text: string, at: number) =>
  `The JSON at ${lineOf(text, at)} is too damaged to read`;

/** Enough guesses make any text readable. */
function isMostlyGuessed({ steps }: Entry): boolean {
  const kinds = steps.flatMap((step) =>
    step.type === 'repair' ? step.kind : 'repairs' in step ? step.repairs : [],
  );
  const guesses = kinds.filter((kind) => /^(?:missing|mismatched)-(?!comma)/.test(kind)).length;
  return (
    guesses > 2 &&
    guesses * 2 > steps.filter(({ type }) => type !== 'repair' && type !== 'close').length
  );
}

/** Why `choice` does not account for the whole text, if it does not. */
function doubtOf(
  text: string,
  { entry, rival, others }: Choice,
  { unreadable }: Survey,
): string | undefined {
  if (entry.leftover)
    return `More JSON follows the value at ${lineOf(text, entry.end)}, and no reading has a place for it`;
  const broken = unreadable.find((at) => at > entry.start || !entry.fenced);
  if (broken !== undefined) return damaged(text, broken);
  if (
    entry.standing < Standing.alone &&
    /[{,]\s*"[^"\n]*"\s*:\s*$|^\s*"[^"\n]*"\s*:\s*$/.test(entry.lead.slice(-200))
  ) {
    return `The value at ${lineOf(text, entry.start)} is part of other JSON, which is too damaged to read`;
  }
  const isInPassing = entry.standing <= Standing.inSentence && /\p{L}/u.test(text.slice(entry.end));
  if ((isInPassing || declines(entry.lead)) && entry.called === 'example') {
    return `The only value, at ${lineOf(text, entry.start)}, is given as an example`;
  }
  const isCitation = entry.weak && entry.called !== 'answer' && entry.steps.length > 2;
  const isMention = isInPassing || (isCitation && entry.standing <= Standing.inSentence);
  if (isMention && refuses(text.slice(0, entry.start) + text.slice(entry.end))) {
    return `The value at ${lineOf(text, entry.start)} is only mentioned, in a refusal to answer`;
  }
  if (entry.template) return `The only value, at ${lineOf(text, entry.start)}, is a template`;
  if (entry.fit.missing && others === 'different' && /^[\s,]*[[{]/.test(text.slice(entry.end))) {
    return `The value at ${lineOf(text, entry.start)} lacks members, which may be in the one after it`;
  }
  if (retracts(text.slice(entry.end))) {
    return `The value at ${lineOf(text, entry.start)} is called wrong, and no other takes its place`;
  }
  if (isMostlyGuessed(entry)) return damaged(text, entry.start);
  if (entry.rivalAt !== undefined)
    return `A bracket or quote is wrong by ${lineOf(text, entry.rivalAt)}, and it can be mended in more than one way`;
  return (
    rival &&
    `The text holds two different answers, at ${lineOf(text, entry.start)} and ${lineOf(text, rival.start)}, and nothing says which is meant`
  );
}

/** `depth` is the limit on nesting, and `level` how many strings this text is inside of. */
export function interpreter(depth: number, level = 0): Interpret {
  function embedded(text: string, node: Shape, kind = 'json-in-string'): Fit | undefined {
    const options = { depth, finished: false, strict: false };
    const json = text.replace(CLOSING_TAGS, '');
    const again = level < MAX_EMBEDDING ? reread(json, node, options, level + 1) : undefined;
    const isWhole = again && !again.doubt && !again.around.has('prose') && !again.passedOver;
    if (isWhole && again.answer && !again.answer.cut) {
      return withRepairs(again.answer.fit, [kind], COERCED);
    }
    // `[Draft] Notes` is text, and may yet be the one item of a list.
    return /^\s*(?:\[\s*["'{]|\[[\d\s,]*$|\{\s*["'])/.test(text)
      ? refused(text, 'It is JSON inside a string, which is cut off or too damaged to read')
      : undefined;
  }

  function container(text: string, node: Shape, branch: Shape): Fit | undefined {
    if (/^\s*(?:"?[[{]|```)/.test(text)) return embedded(text, node);
    const items = itemsOf(branch);
    const list = items && listFromText(text.trim(), items);
    return typeof list === 'string' ? embedded(list, node, 'list-from-text') : list;
  }

  return (text, node, branch) => {
    if (!isScalar(branch)) return container(text, node, branch);
    if (branch.kind === 'string') return dateFromText(text, branch);
    if (branch.kind === 'enum') return choiceFromSentence(text, wordsOf(node));
    if (branch.kind === 'boolean') return booleanFromSentence(text);
    return numberFromText(text, branch.kind === 'integer');
  };
}

/** Undefined if the text would take more work than its length allows. */
export function reread(
  written: string,
  root: Shape,
  options: SearchOptions,
  level = 0,
): Reread | undefined {
  const undoubled = isText(root) || options.strict ? written : outOfCell(written);
  const hasWide = /[｛｝［］]/.test(written) && !isText(root);
  const text = !hasWide
    ? undoubled
    : undoubled.replace(WIDE_BRACKET, (found) =>
        found.length > 1 ? found : found.normalize('NFKC'),
      );
  const searcher = new Searcher(text, root, options);
  const found = survey(searcher);
  if (searcher.exhausted) return undefined;
  const interpret = interpreter(options.depth, level);
  const suspicious = root !== ANY && !options.strict;
  const choice = choose(found.candidates, { text, root, interpret, suspicious });
  const { around } = found;
  if (undoubled !== written) around.add('doubled-quote');
  if (text !== undoubled) around.add('wide-bracket');
  // A draft is the answer only if the model wrote nothing else.
  const isOnlyDraft = !found.answer && !around.has('prose') && found.candidates.length === 1;
  const entry = choice?.entry.draft && !isOnlyDraft ? undefined : choice?.entry;

  const yields = !entry || (entry.weak && (isText(root) || !!entry.fit.bad));
  if (yields && found.answer && takesProse(root) && level === 0) {
    const fit = fitScalar(root, found.answer, found.answer, (words, node, branch) =>
      isScalar(branch) ? interpret(words, node, branch) : undefined,
    );
    if (!fit.bad || (!entry && root.branches.some(isScalar))) {
      return { answer: { fit, cut: false }, around, passedOver: false };
    }
  }
  if (!entry || !choice) {
    const [broken] = found.unreadable;
    const doubt = broken === undefined ? undefined : damaged(text, broken);
    return { answer: undefined, around, passedOver: false, doubt };
  }

  if (choice.others !== 'none') around.add('extra-value');
  const last = entry.steps.at(-1);
  if (last?.type === 'repair') around.add(last.kind);
  // `The form is {"a": 1}, so:` and an open fence both announce an answer that never came.
  const rest = text.slice(entry.end).trimEnd();
  const announces =
    /```[a-z]+$/i.test(rest) ||
    stopsInDoubt(rest) ||
    (/[:：]$/.test(rest) && (entry.standing < Standing.alone || entry.called === 'example'));
  const cut = entry.cut || (announces && !options.finished);
  const doubt = cut ? undefined : doubtOf(text, choice, found);
  return {
    answer: { fit: entry.fit, cut },
    around,
    passedOver: choice.others === 'different',
    doubt,
  };
}
