import { quote, StreamError } from '../../../error';

/** Why a model stopped, in the terms that matter here. Undefined if the stream never said. */
export type Ending = 'stop' | 'length' | 'filter' | 'error' | undefined;

const LENGTH = /^(length|max_(output_)?tokens|model_(length|context_window_exceeded))$/;
const FILTER = /content.filter|refusal|safety|recitation|blocklist|prohibited|spii|guardrail/;
const ERROR = /error|malformed|unexpected|insufficient/;

/** Reads any provider's word for it. Those that are not known to mean harm count as `stop`. */
export function endingOf(reason: string): Ending {
  const word = reason.toLowerCase();
  if (!word) return undefined;
  if (LENGTH.test(word)) return 'length';
  if (FILTER.test(word)) return 'filter';
  return ERROR.test(word) ? 'error' : 'stop';
}

export const cutOff = (): StreamError =>
  new StreamError('truncated', "The answer was cut off. Raise the model's limit of output tokens.");

export const failed = (reason: string): StreamError =>
  new StreamError('model', `The model failed: ${quote(reason)}. Try again.`);

export const refused = (why = ''): StreamError =>
  new StreamError(
    'refusal',
    why ? `The model refused: ${quote(why, 500)}` : "The provider's filter stopped the answer.",
  );
