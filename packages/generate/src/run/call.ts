import {
  hint,
  invalidError,
  quote,
  sleep,
  type Issue,
  type Json,
  type Patch,
  type Repair,
  type StreamError,
  type Validation,
} from '@fieldstream/core';
import type { LanguageModel } from 'ai';
import { runAttempt, type Attempt, type AttemptOptions } from '../attempt/attempt';
import { runBatched } from '../attempt/batched';
import type { Failure } from '../attempt/failure';
import { createTranscript, type Transcript } from '../attempt/transcript';
import type { Batcher } from '../batch/batcher';
import { planRequest, type Plan, type Question } from '../request/plan';
import { resolveModel, type Model } from '../request/sdk';
import { showsRequests } from '../request/workaround';
import { unexpected } from '../support/errors';
import { until } from '../support/until';
import { admitting } from './admit';
import { correction } from './correction';
import { monitorCall, type Monitor } from './monitor';
import type { GenerateOptions } from './options';
import { backoffMs, retryPolicy } from './retry';
import type { RunContext } from './run';

/** One question, with everything needed to get a valid answer to it. */
export interface Call<Output> {
  options: GenerateOptions;
  question: Question;
  /** The dotted paths that it writes, for telemetry. */
  fields?: string[];
  batcher?: Batcher;
  check(value: Json): Promise<Validation<Output>>;
  /** `check` is the caller's own schema, which may take a value that its JSON Schema does not. */
  hasLastWord?: boolean;
  /** Moves an issue that the parser found to where `check` would report it. */
  locate?(issue: Issue): Issue;
  /** Each attempt opens with an `add` of the root, which wipes out the attempt before it. */
  write(patches: Patch[], repairs: Repair[]): void;
}

/** What the attempts of a call share, whichever model they go to. */
interface Session<Output> extends Call<Output> {
  run: RunContext;
  signal: AbortSignal;
  plan: Plan;
  transcript: Transcript;
  monitor: Monitor;
  /** Why the attempt before failed, and which of the provider's own tools it had run. */
  after?: StreamError;
  ranAtProvider?: string[];
}

const UNBATCHED =
  'This model hides its requests, so its deferred fields are asked for at once, without a batch. Give them a model without middleware.';

/** Asks until there is a valid answer: again after a passing fault, then the next model. */
export async function runCall<Output>(run: RunContext, call: Call<Output>): Promise<Output> {
  const { options, question, fields = [], batcher } = call;
  const signal = run.fork();
  const monitor = monitorCall(run, options, { fields, deferred: !!batcher }, question.schema);
  try {
    const plan = planRequest(options, question);
    const transcript = createTranscript(plan, monitor.warn);
    const output = await askModels({ ...call, run, signal, plan, transcript, monitor });
    monitor.end();
    return output;
  } catch (cause) {
    const error = signal.aborted ? (signal.reason as StreamError) : unexpected(cause);
    monitor.end(error);
    throw error;
  }
}

async function askModels<Output>(session: Session<Output>): Promise<Output> {
  const { options, signal, batcher } = session;
  for (const [index, model] of [options.model, ...(options.fallback ?? [])].entries()) {
    try {
      return await askModel(session, model, index ? undefined : batcher);
    } catch (cause) {
      session.after = unexpected(cause);
      // `server` is a fault in the caller's own prompt or schema, which no other model mends.
      if (signal.aborted || session.after.code === 'server') break;
    }
  }
  throw session.after;
}

async function askModel<Output>(
  session: Session<Output>,
  given: LanguageModel,
  batcher: Batcher | undefined,
): Promise<Output> {
  const { options, signal, plan, transcript, monitor, locate } = session;
  const model = resolveModel(given);
  const canBatch = !batcher?.needsBody || showsRequests(model);
  if (!canBatch) monitor.warn(UNBATCHED, model);
  const policy = retryPolicy(options.retry);
  let retried = 0;
  let reasks = Number(options.reask ?? 0);
  transcript.correct([]);

  for (;;) {
    signal.throwIfAborted();
    const attempt = await ask(session, model, canBatch ? batcher : undefined);
    const verdict = await judge(session, attempt);
    if ('output' in verdict) return verdict.output;

    const { error, transient } = verdict;
    session.after = error;
    session.ranAtProvider = attempt.ranAtProvider;
    const isWorthTheWait = (error.retryAfterMs ?? 0) <= policy.maxRetryAfterMs;
    if (transient && retried < policy.retries && isWorthTheWait) {
      await sleep(error.retryAfterMs ?? backoffMs(policy, retried), signal);
      retried++;
    } else if (['invalid', 'no-json', 'syntax'].includes(error.code) && reasks-- > 0) {
      const root = locate || plan.wrapper === undefined ? '' : `/${plan.wrapper}`;
      transcript.correct(correction(attempt.text, error, root));
    } else {
      throw error;
    }
  }
}

const schemaToRead = ({ schema, otherKey }: Question): Question['schema'] =>
  otherKey ? { ...schema, root: { ...schema.root, ...hint({ alias: otherKey }) } } : schema;

async function ask(session: Session<unknown>, model: Model, batcher?: Batcher): Promise<Attempt> {
  const { run, options, question, fields = [], signal, plan, transcript, monitor } = session;
  for (const tool of session.ranAtProvider ?? []) {
    monitor.warn(
      `The provider ran its tool ${quote(tool)} in an attempt that failed, and may run it again.`,
      model,
    );
  }
  monitor.attempt(!!batcher, session.after);
  const attemptOptions: AttemptOptions = {
    plan,
    model,
    transcript,
    signal,
    // Batches have limits of their own.
    admit: admitting(
      options,
      monitor,
      options.limiter && !batcher ? resolveModel(run.model) : undefined,
    ),
    idleMs: options.timeout?.idle,
    schema: schemaToRead(question),
    wrapper: plan.wrapper,
    stops: options.stopSequences,
    limits: options.limits,
    lossless: options.lossless,
    activity: run.activity,
    onToken: monitor.token,
    onWarning: (message) => monitor.warn(message),
    write(patches, repairs) {
      session.write(patches, repairs);
      monitor.wrote(patches, repairs);
    },
  };
  const attempt = await (batcher
    ? runBatched(attemptOptions, batcher, fields)
    : runAttempt(attemptOptions));
  monitor.answered(attempt.text);
  return attempt;
}

async function judge<Output>(
  { check, hasLastWord, write, locate = (issue) => issue, signal }: Session<Output>,
  attempt: Attempt,
): Promise<{ output: Output } | Failure> {
  if (attempt.failure) return attempt.failure;
  const checked = await until(signal, check(attempt.value));
  if (!checked.issues && attempt.issues.length && attempt.onlyMisfits && hasLastWord) {
    // Writing it again clears the issues that the parser has put on its fields.
    write([{ op: 'add', path: '', value: attempt.value }], []);
    return { output: checked.value };
  }
  // The parser's issue names the cause, so it wins over the validator's for the same field.
  const fromParser = attempt.issues.map(locate);
  const known = new Set(fromParser.map(({ path }) => path));
  const issues = [...fromParser, ...(checked.issues ?? []).filter(({ path }) => !known.has(path))];
  return checked.issues || issues.length
    ? { error: invalidError(issues) }
    : { output: checked.value };
}
