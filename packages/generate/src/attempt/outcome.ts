import { childOf, valueAt } from '@fieldstream/core';
import type { ModelRequest } from '../request/request';
import { majorOf, type Finish, type Model } from '../request/sdk';
import type { Failure } from './failure';

/** `none`: the reply just stopped. `other`: it gave a reason that says nothing of the answer. */
export type Ending = 'stop' | 'length' | 'refusal' | 'error' | 'other' | 'none';

/** Cached input is part of `input`, and reasoning part of `output`. */
export interface Tokens {
  input: number;
  cachedInput: number;
  output: number;
}

/** How one request went, apart from what the model wrote. */
export interface Outcome {
  ending: Ending;
  /** The provider's word for the ending. */
  reason?: string;
  /** The model's words, if it refused. */
  refusal: string;
  tokens?: Tokens;
  requestId?: string;
  failure?: Failure;
}

/** Waits until a request may go out, and gives the function that is told how it went. */
export type Admit = (
  model: Model,
  request: ModelRequest,
  signal: AbortSignal,
) => Promise<(outcome: Outcome) => void>;

const UNIFIED: Record<string, Ending | undefined> = {
  stop: 'stop',
  'tool-calls': 'stop',
  length: 'length',
  'content-filter': 'refusal',
  error: 'error',
  interrupted: 'none',
};

/** Reasons that one package or another passes on as `other`. */
const STATED: [Ending, RegExp][] = [
  ['error', /error|malformed|unexpected_tool|insufficient_system/i],
  ['refusal', /refusal|safety|prohibited|blocklist|guardrail|content_filter/i],
  ['length', /length|max_tokens|context_window/i],
  ['stop', /^(eos|eos_token|end_turn|stop_sequence)$/i],
];

/** `stated` is the reason in the raw chunks, since a model for ai 5 does not pass it on. */
export function endingOf(finish: Finish, stated?: string): Pick<Outcome, 'ending' | 'reason'> {
  const given = finish.finishReason as Finish['finishReason'] | string;
  const { unified, raw: reason = stated } =
    typeof given === 'string' ? { unified: given, raw: undefined } : given;
  // Anthropic's package calls it `stop` when a long turn of its own tools is only paused.
  if (reason === 'pause_turn') return { ending: 'other', reason };
  const named = reason && (STATED.find(([, pattern]) => pattern.test(reason))?.[0] ?? 'other');
  return { ending: UNIFIED[unified] ?? (named || 'none'), reason };
}

export function tokensOf(
  { usage, providerMetadata }: Finish,
  model: Model,
  { served }: ModelRequest,
): Tokens {
  const count = (...keys: string[]) => Number(valueAt(usage, keys) ?? 0);
  if (majorOf(model) !== 5) {
    return {
      input: count('inputTokens', 'total'),
      cachedInput: count('inputTokens', 'cacheRead'),
      output: count('outputTokens', 'total'),
    };
  }
  // For ai 5, each package counts as its API does: Claude's cache and Gemini's thoughts stand apart.
  const cachedInput = count('cachedInputTokens');
  const written =
    childOf(providerMetadata?.anthropic, 'cacheCreationInputTokens') ??
    valueAt(providerMetadata, ['bedrock', 'usage', 'cacheWriteInputTokens']);
  const cache = ['anthropic', 'bedrock'].includes(served.api)
    ? cachedInput + Number(written ?? 0)
    : 0;
  const thoughts = served.api === 'google' ? count('reasoningTokens') : 0;
  return {
    input: count('inputTokens') + cache,
    cachedInput,
    output: count('outputTokens') + thoughts,
  };
}
