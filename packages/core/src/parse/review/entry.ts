// A candidate, aligned to the schema and weighed against the prose around it.
import { ANY } from '../../schema/shape';
import type { Fit } from '../align/fit';
import type { Candidate } from './candidates';
import { evidenceOf, Standing, type Evidence } from './evidence';
import { replay, type Alignment } from './replay';
import type { Step } from './search/path';
import { isTemplate } from './templates';

export interface Entry extends Candidate, Evidence {
  fit: Fit;
  /** It could be part of a sentence, like `[1]`, `{}` or `{key: value}`. */
  weak: boolean;
  /** It has placeholders where the schema wants values. */
  template?: boolean;
}

const isList = ({ steps: [first] }: Candidate) => first?.type === 'open' && first.isList;
export const isObject = ({ steps: [first] }: Candidate): boolean =>
  first?.type === 'open' && !first.isList;

/** Undefined for what is part of a sentence, and no answer even if there is no other. */
export function toEntry(candidate: Candidate, alignment: Alignment): Entry | undefined {
  const { steps, cut } = candidate;
  const { fit } = replay(steps, alignment);
  const evidence = evidenceOf(alignment.text, candidate);
  const inProse = evidence.standing < Standing.alone;
  const leaves = steps.filter(({ type }) => type === 'string' || type === 'word');
  const isWords = (step: Step) =>
    step.type === 'word' &&
    !/^(?:[\d.+-]+|true|false|null)$/i.test(alignment.text.slice(step.start, step.end));
  const hasWords = leaves.some(isWords);
  const isFlatList =
    isList(candidate) && !steps.slice(1).some(({ type }) => type === 'string' || type === 'open');
  const isLabel = isFlatList && hasWords && leaves.length < 2;
  const isEmpty = steps.every(
    ({ type }, index) => index === 0 || type === 'close' || type === 'repair',
  );

  if (steps[0]?.type !== 'open') {
    const rest = alignment.text.slice(candidate.end, candidate.end + 200);
    if (/^[ \t]*[^\s`]/.test(rest) && !candidate.fenced) return undefined;
    return {
      ...candidate,
      ...evidence,
      fit,
      weak: !candidate.fenced && /^\s*[^\s`"\d-]/.test(rest),
    };
  }
  const isStray =
    isEmpty && steps.some((step) => step.type === 'repair' && step.kind === 'stray-text');
  const isMisfit = !!fit.bad || !Array.isArray(fit.value);
  if ((isStray && !cut) || (inProse && (isLabel || (isFlatList && isMisfit)))) return undefined;
  const isPrefix = /^\s*[{[]/.test(alignment.text.slice(candidate.end, candidate.end + 200));
  const weak =
    isLabel ||
    (isEmpty && (inProse || cut || isPrefix)) ||
    (inProse && (hasWords || (isFlatList && leaves.length < 2)));
  if (!cut && alignment.root !== ANY && isTemplate(alignment.text, steps)) {
    return { ...candidate, ...evidence, fit, weak, called: 'example', template: true };
  }
  return { ...candidate, ...evidence, fit, weak };
}
