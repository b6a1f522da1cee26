import { isContainer, quote, StreamError, type Issue, type Json } from '@fieldstream/core';
import { unexpected } from '../support/errors';
import type { Answered, AnswerOptions } from './answer';
import type { Failure } from './failure';
import type { Ending, Outcome } from './outcome';
import type { Reader } from './reader';

/** The parser's issues come with the value, which is still to be validated. */
export type Conclusion =
  | { failure: Failure }
  | { failure?: undefined; value: Json; issues: Issue[]; onlyMisfits?: boolean };

const fail = (error: StreamError, transient = false) => ({ failure: { error, transient } });

const CUT_OFF: Partial<Record<Ending, string>> = {
  length: 'The answer was cut off at the token limit. Raise it, or ask for less.',
  none: 'The provider stopped sending before the answer was complete. Try again.',
};

const OUT_OF_STEPS =
  'The model called a tool, and got no further step to answer in. Allow more with stopWhen, and give each tool an execute that needs no approval.';

/** Says what the last reply of an attempt amounts to. */
export function conclude(
  { ending, reason, refusal }: Outcome,
  reader: Reader,
  { stops, write }: AnswerOptions,
): Conclusion {
  if (refusal || ending === 'refusal') {
    const why = refusal || reason;
    return fail(
      new StreamError('refusal', `The model refused${why ? `: ${quote(why, 300)}` : '.'}`),
    );
  }
  if (ending === 'error') {
    const message = `The model ended with an error${reason ? `: ${quote(reason)}` : '.'}`;
    return fail(new StreamError('model', message), true);
  }
  const finished = ending === 'stop';
  if (finished && reader.calledTool) return fail(new StreamError('truncated', OUT_OF_STEPS));
  if (finished && !reader.text.trim()) {
    return fail(new StreamError('no-json', "The model's reply was empty. Try again."), true);
  }

  // Most providers give one reason for a stop sequence and for the model's own end.
  const mayBeStopped = finished && !!stops?.length && reason !== 'end_turn';
  let answered: Answered | undefined;
  try {
    answered = reader.answer.end(finished, mayBeStopped);
  } catch (error) {
    // An answer that was cut off before its value began is cut off, not free of JSON.
    const isEmpty = ['no-json', 'truncated'].includes(Object(error).code);
    if (finished || !isEmpty) return fail(unexpected(error));
  }
  if (answered?.value !== undefined) {
    const { value, issues, onlyMisfits, truncated, closed } = answered;
    if (closed || (finished && !truncated)) return { value, issues, onlyMisfits };
    if (mayBeStopped && !isContainer(value)) {
      // A stop sequence ends the text before the closing quote.
      write([{ op: 'add', path: '', value }], []);
      return { value, issues: [] };
    }
  } else if (answered?.issues.length && !answered.truncated) {
    return { value: null, issues: answered.issues };
  }
  const message = CUT_OFF[ending] ?? 'The model stopped before its answer was complete.';
  return fail(new StreamError('truncated', message), ending === 'none');
}
