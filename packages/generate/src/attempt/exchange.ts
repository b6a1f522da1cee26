import { iterate, StreamError } from '@fieldstream/core';
import type { ModelRequest } from '../request/request';
import type { Model, ModelResponse, Part } from '../request/sdk';
import { mendGemini } from '../request/workaround';
import { until } from '../support/until';
import { answerAsText } from './as-text';
import { providerFailure, type Failure } from './failure';
import { endingOf, tokensOf, type Outcome } from './outcome';
import { errorIn, finishReasonIn, isCutBody, refusalIn } from './raw';

export interface ExchangeOptions {
  /** The attempt's. A silence of the provider aborts it. */
  controller: AbortController;
  idleMs?: number;
  /** Called once, when the provider is done: before any tool runs. */
  onEnd(outcome: Outcome): void;
}

const requestIdIn = (headers?: Record<string, string>) =>
  headers?.['x-request-id'] ?? headers?.['request-id'];

function toStream(parts: AsyncGenerator<Part, void>): ReadableStream<Part> {
  return new ReadableStream({
    async pull(output) {
      const { done, value } = await parts.next();
      if (done) output.close();
      else output.enqueue(value);
    },
  });
}

/** Sends one request for `streamText`, and watches the reply on its way there. */
export async function exchange(
  model: Model,
  request: ModelRequest,
  { controller, idleMs = Infinity, onEnd }: ExchangeOptions,
): Promise<ModelResponse> {
  const { signal } = controller;
  const mended = mendGemini(model, request);
  const outcome: Outcome = { ending: 'none', refusal: '' };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stated: string | undefined;
  let wasCut = false;
  let ended = false;

  function expectMore(): void {
    clearTimeout(timer);
    if (idleMs >= 2 ** 31 || ended) return;
    const message = `The model was silent for over timeout.idle, ${idleMs} ms.`;
    timer = setTimeout(() => controller.abort(new StreamError('timeout', message)), idleMs);
  }

  const leave = () => end();
  function end(failure?: Failure): void {
    if (ended) return;
    ended = true;
    clearTimeout(timer);
    signal.removeEventListener('abort', leave);
    onEnd({ ...outcome, ...(wasCut && { ending: 'none' }), failure });
  }

  /** Notes what a part tells, and says whether it goes on. It throws an error that it holds. */
  function watch(part: Part): boolean {
    switch (part.type) {
      case 'raw': {
        const error = errorIn(part.rawValue);
        if (error) throw error;
        outcome.refusal += refusalIn(part.rawValue) ?? '';
        stated = finishReasonIn(part.rawValue) ?? stated;
        return !!request.call.includeRawChunks;
      }
      case 'text-delta':
        return !outcome.refusal;
      case 'response-metadata':
        outcome.requestId ??= part.id;
        return true;
      case 'finish':
        Object.assign(outcome, endingOf(part, stated), { tokens: tokensOf(part, model, request) });
        return true;
      case 'error':
        if (!isCutBody(part.error)) throw part.error;
        wasCut = true;
        return false;
      default:
        return true;
    }
  }

  async function* relay(stream: ReadableStream<Part>): AsyncGenerator<Part, void> {
    const asText = answerAsText(request);
    try {
      for await (const part of iterate(stream, signal)) {
        expectMore();
        if (watch(part)) yield* asText(part);
      }
      const error = mended?.lastError();
      if (error) throw error;
    } catch (error) {
      wasCut = isCutBody(error);
      if (!wasCut) {
        end(providerFailure(error, { inStream: true }));
        // As a part. To fail the stream would throw away the text that is queued before it.
        yield { type: 'error', error };
      }
    }
    end();
  }

  try {
    signal.throwIfAborted();
    signal.addEventListener('abort', leave);
    expectMore();
    const call = { ...request.call, includeRawChunks: true };
    const response = await until(signal, (mended?.model ?? model).doStream(call));
    outcome.requestId = requestIdIn(response.response?.headers);
    return { ...response, stream: toStream(relay(response.stream)) };
  } catch (error) {
    outcome.requestId = requestIdIn(Object(error).responseHeaders);
    end(providerFailure(error));
    throw error;
  }
}
