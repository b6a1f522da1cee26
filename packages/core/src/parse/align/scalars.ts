// Aligns a string, number, boolean or null. A new coercion is one more case in `coerce`.
import { quote } from '../../error';
import { equalJson, isContainer, typeOf, type Json } from '../../json';
import { ANY, type Shape } from '../../schema/shape';
import { NUMBER } from '../syntax/literals';
import { BOOLEAN_WORDS, choiceFromText, mayMention } from './choices';
import { isDate, isText, itemsOf, leniencyOf, soleMember, wordsOf, type Words } from './expect';
import { cheaper, coerced, exact, failed, wrapped, type Fit } from './fit';
import { fitLongInteger } from './integers';

export type Scalar = string | number | boolean | null;

/**
 * Reads text that takes more than a change of spelling to become a `branch` of `node`: a sentence,
 * a date, a number with separators, or JSON. Its code is part of the review.
 */
export type Interpret = (text: string, node: Shape, branch: Shape) => Fit | undefined;

const isWrapper = ({ kind }: Shape) => kind === 'array' || kind === 'object';

function matches(branch: Shape, value: Scalar): boolean {
  const { kind } = branch;
  if (kind === 'enum') return branch.values!.includes(value);
  if (kind === 'integer') return Number.isInteger(value);
  if (kind !== typeOf(value)) return kind === 'any';
  if (!isDate(branch)) return true;
  const text = value as string;
  // A date has no time, and an offset has a colon.
  const misspelled = branch.keywords.format === 'date' ? /T/ : /[+-]\d{4}$/;
  return beginsWithIsoDay(text) && !misspelled.test(text);
}

function beginsWithIsoDay(text: string): boolean {
  const day = /^\d{4}-\d\d-(\d\d)(?=$|T\d)/.exec(text);
  // Date would roll 30 February over into March.
  return !!day && new Date(day[0]).getUTCDate() === Number(day[1]);
}

/** `raw` is the value as it was written. */
export function fitScalar(node: Shape, value: Scalar, raw: string, interpret: Interpret): Fit {
  if (node === ANY) return exact(value);
  const long = typeof value === 'number' && raw.length > 15 && fitLongInteger(node, raw);
  if (long) return long;
  for (const branch of node.branches) if (matches(branch, value)) return exact(value);

  const leniency = leniencyOf(node);
  // `z.coerce.number()` reads "3" as we do, and would make NaN of the rest that we can read.
  if (leniency && !(leniency === 'coerce' && node.type === 'number')) return exact(value);
  const fit = fitEmbedded(node, value, interpret) ?? convert(node, value, raw, interpret);
  return leniency && fit.bad ? exact(value) : fit;
}

function fitEmbedded(node: Shape, value: Scalar, interpret: Interpret): Fit | undefined {
  const container = node.branches.find(isWrapper);
  const mayHoldMore = typeof value === 'string' && /^\s*(?:["([{<*•-]|```|\d+[., )])/.test(value);
  return container && mayHoldMore ? interpret(value, node, container) : undefined;
}

function convert(
  node: Shape,
  value: Scalar,
  raw: string,
  interpret: Interpret,
  nested = false,
): Fit {
  let best: Fit | undefined;
  for (const branch of node.branches) {
    if (matches(branch, value)) return exact(value);
    if (!isWrapper(branch)) best = cheaper(best, coerce(node, branch, value, raw, interpret));
    else if (!nested && value !== null) best = cheaper(best, wrap(branch, value, raw, interpret));
  }
  return best?.bad ? { ...best, value } : (best ?? mismatch(node, value));
}

function coerce(
  node: Shape,
  branch: Shape,
  value: Scalar,
  raw: string,
  interpret: Interpret,
): Fit | undefined {
  const choose = (words: Words, kind: string) =>
    choiceFromText(raw, words, kind) ??
    (mayMention(raw, words) ? interpret(raw, node, branch) : undefined);
  if (branch.kind === 'enum') return choose(wordsOf(node), 'enum-from-text');
  if (value === null) return undefined;
  if (branch.kind === 'string') {
    return isDate(branch) ? interpret(raw, node, branch) : coerced(raw, 'text-from-literal');
  }
  if (typeof value !== 'string') return undefined;
  if (branch.kind === 'boolean') return choose(BOOLEAN_WORDS, 'boolean-from-text');
  if (branch.kind === 'null') {
    return /^(?:null|none)$/i.test(raw) ? coerced(null, 'null-from-text') : undefined;
  }
  if (!NUMBER.test(raw)) return /[\d０-９]/.test(raw) ? interpret(raw, node, branch) : undefined;
  const fits = Number.isFinite(+raw) && matches(branch, +raw);
  return fitLongInteger(node, raw) ?? (fits ? coerced(+raw, 'number-from-text') : undefined);
}

/** The value in the list or the one-property object that should be around it. */
function wrap(branch: Shape, value: Scalar, raw: string, interpret: Interpret): Fit | undefined {
  const items = itemsOf(branch);
  // A way to write nothing is no item.
  if (/^(?:|null|none|n\/a)$/i.test(raw) && !items?.has('enum')) return undefined;
  // `false` says that there are none, and `true` does not say which.
  if (typeof value === 'boolean' && items && isText(items)) return undefined;
  const item = items && convert(items, value, raw, interpret, true);
  if (item) return item.held ? item : item.bad ? undefined : wrapped(item, 0);
  // Text is left out, or any refusal would pass as an object with one string.
  const [key, node] = (typeof value !== 'string' && soleMember(branch)) || [];
  return node?.branches.some((b) => matches(b, value)) ? wrapped(exact(value), key!) : undefined;
}

/** The issue for a value that no branch of `node` takes. The value stays as it was written. */
export function mismatch(node: Shape, value: Json): Fit {
  const { branches } = node;
  // An enum may list objects and arrays.
  if (branches.some((b) => b.values?.some((each) => equalJson(each, value)))) return exact(value);
  const wanted = branches.flatMap((b) => b.values?.map((each) => JSON.stringify(each)) ?? b.kind);
  const got =
    typeof value === 'string' ? quote(value, 40) : isContainer(value) ? typeOf(value) : value;
  return failed(value, `Expected ${[...new Set(wanted)].slice(0, 12).join(' or ')}, got ${got}`);
}
