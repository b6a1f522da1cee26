import {
  invalidError,
  sleep,
  type Issue,
  type Json,
  type Patch,
  type Repair,
  type StreamError,
  type Validation,
} from '@fieldstream/core';
import type { LanguageModel } from 'ai';
import type { Batcher } from '../batch/batcher';
import { sendToBatch } from '../batch/send';
import type { Permit } from '../limiter/limiter';
import type { GenerateOptions } from '../options';
import { resolveModel, type CallOptions, type Model } from '../request/model';
import { buildRequest, say, textOf, type ModelRequest, type Question } from '../request/request';
import { unexpected, until, type RunContext } from '../run';
import { monitorCall, type Monitor } from '../telemetry/monitor';
import { runAttempt, type Attempt } from './attempt';
import type { Failure } from './failure';
import { backoffMs, retryPolicy } from './retry';

/** One question, with everything needed to get a valid answer to it. */
export interface Call<Output> {
  options: GenerateOptions;
  question: Question;
  /** The dotted paths that it writes, for telemetry. */
  fields?: string[];
  batcher?: Batcher;
  check(value: Json): Promise<Validation<Output>>;
  /** Moves an issue that the parser found to where `check` would report it. */
  locate?(issue: Issue): Issue;
  /** Each attempt opens with an `add` of the root, which wipes out the attempt before it. */
  write(patches: Patch[], repairs: Repair[]): void;
}

const nameOf = (model: LanguageModel) =>
  typeof model === 'string'
    ? { provider: model.split('/')[0]!, model }
    : { provider: model.provider, model: model.modelId };

/** Asks until there is a valid answer: again after a passing fault, then the next model. */
export async function runCall<Output>(run: RunContext, call: Call<Output>): Promise<Output> {
  const signal = run.fork();
  const { options, question, fields = [], batcher } = call;
  const primary = nameOf(options.model);
  const monitor = monitorCall(
    run,
    options,
    { ...primary, fields, deferred: !!batcher },
    question.schema,
  );
  let error: StreamError | undefined;

  for (const [index, model] of [options.model, ...(options.fallback ?? [])].entries()) {
    // A limiter stands for one account. Its pause must not hold up another provider.
    const limiter = nameOf(model).provider === primary.provider ? options.limiter : undefined;
    const route = {
      ...call,
      options: { ...options, limiter },
      batcher: index ? undefined : batcher,
    };
    try {
      const output = await askModel(signal, route, await resolveModel(model), monitor, error);
      monitor.end();
      return output;
    } catch (cause) {
      error = signal.aborted ? (signal.reason as StreamError) : unexpected(cause);
      // `server` is a fault in the caller's own prompt or schema, which no other model mends.
      if (signal.aborted || error.code === 'server') break;
    }
  }
  monitor.end(error);
  throw error;
}

async function askModel<Output>(
  signal: AbortSignal,
  call: Call<Output>,
  model: Model,
  monitor: Monitor,
  after: StreamError | undefined,
): Promise<Output> {
  const { options, question, batcher } = call;
  // Batches have limits of their own.
  const limiter = batcher ? undefined : options.limiter;
  const policy = retryPolicy(options.retry);
  const first = await until(signal, buildRequest(model, options, question, { signal }));
  let request = first;
  let retried = 0;
  let reasks = Number(options.reask ?? 0);

  for (;;) {
    let permit: Permit | undefined;
    let attempt: Attempt;
    let tokens: number | undefined;
    try {
      permit = await limiter?.acquire({
        tokens: options.estimatedTokens ?? estimateTokens(request.call),
        priority: options.priority,
        signal,
      });
      signal.throwIfAborted();
      monitor.attempt(model, request, !!batcher, after);
      attempt = await send(signal, call, model, request, monitor);
      tokens = monitor.received(attempt).totalTokens || undefined;
      const { error, transient } = attempt.failure ?? {};
      if (error?.status === 429 && transient) {
        // Before the release, which would let the next request into the same refusal.
        limiter?.pause(Math.min(error.retryAfterMs ?? policy.delayMs, policy.maxRetryAfterMs));
      }
    } finally {
      permit?.release(tokens);
    }

    let failure: Failure;
    if (attempt.failure) {
      failure = attempt.failure;
    } else {
      const checked = await until(signal, call.check(attempt.value));
      const issues = mergeIssues(
        attempt.issues.map(call.locate ?? ((issue) => issue)),
        checked.issues ?? [],
      );
      if (!checked.issues && !issues.length) return checked.value;
      failure = { error: invalidError(issues) };
    }

    const { error, transient } = failure;
    after = error;
    if (
      transient &&
      retried < policy.retries &&
      (error.retryAfterMs ?? 0) <= policy.maxRetryAfterMs
    ) {
      await sleep(error.retryAfterMs ?? backoffMs(policy, retried), signal);
      retried++;
    } else if (['invalid', 'no-json', 'syntax'].includes(error.code) && reasks-- > 0) {
      const prompt = [
        ...first.call.prompt,
        ...correction(attempt.text, error, call.locate ? undefined : first.wrapper),
      ];
      request = { ...first, call: { ...first.call, prompt } };
    } else {
      throw error;
    }
  }
}

function send(
  signal: AbortSignal,
  { options, question, fields = [], batcher, write }: Call<unknown>,
  model: Model,
  request: ModelRequest,
  monitor: Monitor,
): Promise<Attempt> {
  return runAttempt({
    schema: question.schema,
    wrapper: request.wrapper,
    stops: options.stopSequences,
    limits: options.limits,
    signal,
    idleMs: batcher ? undefined : options.timeout?.idle,
    send: (abortSignal) =>
      batcher
        ? sendToBatch(batcher, model, request, fields, abortSignal)
        : request.stream(model, { ...request.call, abortSignal, includeRawChunks: true }),
    onToken: monitor.token,
    write(patches, repairs) {
      write(patches, repairs);
      monitor.wrote(patches, repairs);
    },
  });
}

/** The parser's issue names the cause, so it wins over the validator's for the same field. */
function mergeIssues(fromParser: Issue[], fromSchema: Issue[]): Issue[] {
  const known = new Set(fromParser.map(({ path }) => path));
  return [...fromParser, ...fromSchema.filter(({ path }) => !known.has(path))];
}

const MOST_ISSUES_SHOWN = 20;

function correction(answer: string, error: StreamError, wrapper?: string): CallOptions['prompt'] {
  const root = wrapper === undefined ? '' : `/${wrapper}`;
  const faults = error.issues
    ?.slice(0, MOST_ISSUES_SHOWN)
    .map(({ path, message }) => `- ${root + path || 'the whole answer'}: ${message}`);
  const problem = faults ? `has these faults:\n${faults.join('\n')}` : 'holds no usable JSON.';
  return [
    // Providers refuse an empty message.
    ...(answer.trim() ? [say('assistant', answer)] : []),
    say('user', `That answer ${problem}\nGive the whole answer again, corrected.`),
  ];
}

const CHARACTERS_PER_TOKEN = 4;
const TOKENS_PER_FILE = 1000;
const TYPICAL_OUTPUT_TOKENS = 500;

function estimateTokens({ prompt, responseFormat, tools, maxOutputTokens }: CallOptions): number {
  const characters = textOf(prompt).length + JSON.stringify([responseFormat, tools]).length;
  const files = prompt
    .flatMap(({ content }): { type: string }[] => (typeof content === 'string' ? [] : content))
    .filter(({ type }) => type === 'file').length;
  const input = Math.ceil(characters / CHARACTERS_PER_TOKEN) + files * TOKENS_PER_FILE;
  return input + (maxOutputTokens ?? TYPICAL_OUTPUT_TOKENS);
}
