import type { ParserLimits, Schema } from '@fieldstream/core';
import type { CallSettings, LanguageModel, ModelMessage } from 'ai';
import type { RetryOptions } from './call/retry';
import type { Limiter } from './limiter/limiter';
import type { CallOptions } from './request/model';
import type { TelemetryOptions } from './telemetry/events';

/**
 * How the model is told what to write: the provider's constrained output, a forced tool call,
 * JSON mode, or instructions alone.
 */
export type Mode = 'schema' | 'tool' | 'json' | 'prompt';

/** Text, AI SDK messages, or a function that places the output format itself. */
export type Prompt = string | ModelMessage[] | ((format: string) => string | ModelMessage[]);

/** What decides the request. The AI SDK's settings, such as `temperature`, keep their names. */
export interface RequestOptions<Output = unknown> extends Omit<
  CallSettings,
  'maxRetries' | 'abortSignal' | 'timeout'
> {
  model: LanguageModel;
  /** Without one, any JSON is accepted. */
  schema?: Schema<unknown, Output>;
  prompt: Prompt;
  system?: string;
  /** The default is `schema`, or `json` where there is no JSON Schema to send. */
  mode?: Mode;
  providerOptions?: CallOptions['providerOptions'];
}

export interface GenerateOptions<Output = unknown>
  extends RequestOptions<Output>, TelemetryOptions {
  /** A number of retries, or the whole policy. The default is two retries. */
  retry?: number | RetryOptions;
  /** How often to show the model an unusable answer and its issues, and ask again. */
  reask?: number | boolean;
  /** Each is tried when the model before it has failed for good. */
  fallback?: readonly LanguageModel[];
  limiter?: Limiter;
  /** Higher goes first in the limiter's queue. The default is 0. */
  priority?: number;
  /** The tokens to reserve in the limiter until the real usage is known. */
  estimatedTokens?: number;
  signal?: AbortSignal;
  /** In milliseconds. `total` bounds the whole run, and `idle` each silence of the provider. */
  timeout?: { total?: number; idle?: number };
  /** Sends usage, cost and timings on the stream as `meta`, where the browser can read them. */
  meta?: boolean;
  limits?: ParserLimits;
}

const MODES: unknown[] = [undefined, 'schema', 'tool', 'json', 'prompt'];

/** Throws a TypeError unless each of `numbers` is unset, or a number of at least `least`. */
export function checkNumbers(numbers: Record<string, unknown>, least: number): void {
  for (const [name, value] of Object.entries(numbers)) {
    if (value !== undefined && !(typeof value === 'number' && value >= least)) {
      const bound = least > -Infinity ? ` of at least ${least}` : '';
      throw new TypeError(`${name} must be a number${bound}, not ${String(value)}.`);
    }
  }
}

export function checkModel(name: string, model: LanguageModel): void {
  if (model && (typeof model === 'string' || 'doStream' in Object(model))) return;
  throw new TypeError(`${name} must be an AI SDK language model, such as openai('gpt-4o').`);
}

/** Throws a TypeError for options that could never work, before anything is sent. */
export function checkOptions(options: GenerateOptions): void {
  const { model, prompt, mode, retry, timeout, estimatedTokens, maxOutputTokens } = options;
  const { fallback = [], priority, reask = 0 } = options;
  checkModel('model', model);
  if (!Array.isArray(fallback)) throw new TypeError('fallback must be a list of models.');
  for (const other of fallback) checkModel('Each fallback', other);
  if (typeof prompt !== 'function' && !prompt?.length) {
    throw new TypeError('prompt must be text, a list of messages or a function, and not empty.');
  }
  if (!MODES.includes(mode)) {
    throw new TypeError(`mode must be schema, tool, json or prompt, not ${mode}.`);
  }
  if (timeout !== undefined && typeof timeout !== 'object') {
    throw new TypeError('timeout must be { total, idle }, in milliseconds.');
  }
  const { backoff, ...policy }: RetryOptions =
    typeof retry === 'object' ? retry : { retries: retry };
  if (![undefined, 'exponential', 'constant'].includes(backoff)) {
    throw new TypeError(`retry.backoff must be exponential or constant, not ${backoff}.`);
  }
  checkNumbers({ ...policy, estimatedTokens, reask: Number(reask) }, 0);
  checkNumbers({ priority }, -Infinity);
  checkNumbers(
    { 'timeout.total': timeout?.total, 'timeout.idle': timeout?.idle, maxOutputTokens },
    1,
  );
}
