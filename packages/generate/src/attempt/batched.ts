import type { Batcher, BatchResult } from '../batch/batcher';
import { captureRequest } from '../request/capture';
import type { ModelRequest } from '../request/request';
import { logWarning } from '../request/warnings';
import { dryRun } from '../request/workaround';
import { unexpected } from '../support/errors';
import { until } from '../support/until';
import type { Attempt, AttemptOptions } from './attempt';
import { conclude } from './conclude';
import { providerFailure } from './failure';
import type { Outcome } from './outcome';
import { Reader } from './reader';

const NO_BODY = 'This model hides its requests, so the batcher gets no url and no body.';

function outcomeOf(result: BatchResult): Outcome {
  const base = { refusal: '', requestId: result.id };
  if ('error' in result) return { ...base, ending: 'none', failure: providerFailure(result.error) };
  const { text, ending = 'stop', usage } = result;
  const tokens = usage && {
    input: usage.inputTokens,
    cachedInput: usage.cachedInputTokens ?? 0,
    output: usage.outputTokens,
  };
  return { ...base, ending, tokens, refusal: ending === 'refusal' ? text : '' };
}

/** Like `runAttempt`, for a request that waits in a batch. It never rejects. */
export async function runBatched(
  options: AttemptOptions,
  batcher: Batcher,
  fields: string[],
): Promise<Attempt> {
  const { plan, model, transcript, admit, signal, onWarning } = options;
  const reader = new Reader(options);

  async function submit(request: ModelRequest): Promise<BatchResult> {
    const id = crypto.randomUUID();
    try {
      const { warnings = [NO_BODY], ...http } = (await dryRun(model, request)) ?? {};
      for (const warning of warnings) {
        logWarning(warning, model);
        onWarning(warning);
      }
      const { provider, modelId } = model;
      const queued = { id, fields, provider, modelId, call: request.call, ...http };
      return await until(signal, batcher.add(queued, signal));
    } catch (error) {
      return { id, error };
    }
  }

  try {
    const asked = { ...plan, messages: transcript.messages() };
    const request = await until(signal, captureRequest(asked, model, { signal }));
    const report = await admit(model, request, signal);
    const result = await submit(request);
    const outcome = outcomeOf(result);
    report(outcome);
    if (outcome.failure) return { failure: outcome.failure, text: '' };
    if ('text' in result && outcome.ending !== 'refusal') reader.take(result.text);
    return { ...conclude(outcome, reader, options), text: reader.text };
  } catch (error) {
    return { failure: { error: unexpected(error) }, text: reader.text };
  }
}
