import type { Issue, Json, Patch, Repair } from '@fieldstream/core';
import type { Question } from '../request/plan';
import type { Draft } from './draft';

/** One way to ask for a change. */
export interface Method {
  question: Question;
  /** Moves an issue of the model's answer to its place in the whole value. */
  locate(issue: Issue): Issue;
  /** Whether another answer could remove this issue of the whole value. */
  canMend(issue: Issue): boolean;
  start(draft: Draft): Reviser;
}

/** Carries the model's answers over to the draft. */
export interface Reviser {
  /** Takes the patches of an answer as it grows. */
  write(patches: Patch[], repairs: Repair[]): void;
  /** Takes the finished answer, and tells what of it could not be carried over. */
  finish(answer: Json): Issue[];
}

/** On one line, so that text inside the value cannot pass for the next line of the message. */
export const showValue = (value: Json): string => `The current value:\n${JSON.stringify(value)}\n`;
