import type { LanguageModel } from 'ai';
import type { Parsing } from '../attempt/answer';
import type { Limiter } from '../limiter/limiter';
import { checkSdkOption, type RequestOptions, type SdkOptions } from '../request/options';
import { checkModel } from '../request/sdk';
import { checkNumbers } from '../support/checks';
import type { TelemetryOptions } from '../telemetry/events';
import { retryPolicy, type RetryOptions } from './retry';

export interface GenerateOptions<Output = unknown>
  extends RequestOptions<Output>, TelemetryOptions, Parsing {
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
  /** Sends the model's reasoning and the name of the running tool, where the browser can read them. */
  sendActivity?: boolean;
}

const MODES: unknown[] = [undefined, 'schema', 'tool', 'json', 'prompt'];

/** Ours, as opposed to the AI SDK's. As a record, so that the compiler misses none. */
const OURS: Record<Exclude<keyof GenerateOptions, keyof SdkOptions>, true> = {
  model: true,
  schema: true,
  prompt: true,
  system: true,
  mode: true,
  retry: true,
  reask: true,
  fallback: true,
  limiter: true,
  priority: true,
  estimatedTokens: true,
  signal: true,
  timeout: true,
  meta: true,
  sendActivity: true,
  limits: true,
  lossless: true,
  onEvent: true,
  tracer: true,
  recordText: true,
  prices: true,
  name: true,
  attributes: true,
};

/** Of `generateFields`, whose options may be shared with a plain call or a preview. */
const OF_FIELDS = ['fields', 'sequential', 'concurrency', 'batcher'];

function checkNames(options: GenerateOptions): void {
  for (const [name, value] of Object.entries(options)) {
    const isOurs = Object.hasOwn(OURS, name) || OF_FIELDS.includes(name);
    if (!isOurs && value !== undefined) checkSdkOption(name);
  }
}

function checkKeys(name: string, given: unknown, known: string[]): void {
  const stray = Object.keys(Object(given)).find((key) => !known.includes(key));
  if (!stray) return;
  const list = `${known.slice(0, -1).join(', ')} and ${known.at(-1)}`;
  throw new TypeError(`${name} takes ${list}, not ${stray}.`);
}

/** Throws a TypeError for options that could never work, before anything is sent. */
export function checkOptions(options: GenerateOptions): void {
  const { model, prompt, mode, retry, timeout, estimatedTokens, maxOutputTokens } = options;
  const { fallback = [], priority, reask = 0 } = options;
  checkModel('model', model);
  checkNames(options);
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
  checkKeys('timeout', timeout, ['total', 'idle']);
  checkKeys('retry', retry, Object.keys(retryPolicy()));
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
