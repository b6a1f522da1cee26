import { iterate, StreamError } from '@fieldstream/core';
import type { LanguageModel } from 'ai';
import type { Plan } from '../request/plan';
import { buildRequest } from '../request/request';
import { intercept, resolveModel, startStream, type Model } from '../request/sdk';
import { unexpected } from '../support/errors';
import { conclude, type Conclusion } from './conclude';
import { exchange } from './exchange';
import type { Failure } from './failure';
import type { Admit, Outcome } from './outcome';
import { Reader, type ReaderOptions } from './reader';
import type { Transcript } from './transcript';

export interface AttemptOptions extends ReaderOptions {
  plan: Plan;
  model: Model;
  transcript: Transcript;
  admit: Admit;
  signal: AbortSignal;
  idleMs?: number;
}

export type Attempt = Conclusion & {
  /** The answer's text, or its tool call's arguments, whether or not it is usable. */
  text: string;
  /** The provider's own tools that ran in the last step, and so are in no transcript. */
  ranAtProvider?: string[];
};

/** An error of `streamText` itself: a prompt, a setting or a callback that is at fault. */
function sdkFailure(cause: unknown): Failure {
  if (Object(cause).name !== 'AI_ToolChoiceViolationError') return { error: unexpected(cause) };
  return { error: new StreamError('model', 'The model did not keep to toolChoice.', { cause }) };
}

/** `streamText`'s word for a reply without any content, which `conclude` judges better. */
const isNoOutput = (error: unknown) => Object(error).name === 'AI_NoOutputGeneratedError';

/**
 * One call of `streamText`, with its answer read into patches. That is one request, and one more
 * for each step in which the model uses tools. It never rejects.
 */
export async function runAttempt(options: AttemptOptions): Promise<Attempt> {
  const { plan, model, transcript, admit, signal: outer, idleMs } = options;
  const controller = new AbortController();
  const { signal } = controller;
  const forward = () => controller.abort(outer.reason);
  outer.addEventListener('abort', forward);

  const reader = new Reader(options);
  let last: Outcome = { ending: 'none', refusal: '' };

  function watch(given: LanguageModel): Model {
    const model = resolveModel(given);
    return intercept(model, async (call) => {
      const request = buildRequest(plan, model, call);
      const report = await admit(model, request, signal);
      const onEnd = (outcome: Outcome) => {
        last = outcome;
        report(outcome);
      };
      return exchange(model, request, { controller, idleMs, onEnd });
    });
  }

  let failure: Failure | undefined;
  try {
    outer.throwIfAborted();
    const { fullStream } = startStream({ ...transcript.resume(model, watch), abortSignal: signal });
    for await (const part of iterate(fullStream, signal)) {
      if (part.type === 'error' && !isNoOutput(part.error)) throw part.error;
      reader.read(part);
    }
    signal.throwIfAborted();
  } catch (error) {
    if (signal.aborted) failure = { error: signal.reason, transient: !outer.aborted };
    else failure = error instanceof StreamError ? { error } : (last.failure ?? sdkFailure(error));
    // The request may still be open, as after a limit of the parser.
    controller.abort();
  }
  outer.removeEventListener('abort', forward);
  reader.close();

  return {
    ...(failure ? { failure } : conclude(last, reader, options)),
    text: reader.text,
    ranAtProvider: [...reader.ranAtProvider],
  };
}
