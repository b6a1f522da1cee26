import { sleep, StreamError } from '@fieldstream/core';
import type OpenAI from 'openai';
import {
  createBatcher,
  type Batcher,
  type BatchLimits,
  type BatchRequest,
  type BatchResult,
} from '../batch/batcher';
import { checkNumbers } from '../support/checks';
import { batchError, readResults } from './results';

export interface OpenAIBatcherOptions extends BatchLimits {
  /** A client from the `openai` package. The batches go to its account. */
  client: OpenAI;
  /** How often to ask whether a batch is finished. The default is 30,000. */
  pollMs?: number;
  /** Called with each new batch's id. Keep it to collect or cancel the batch after a restart. */
  onBatch?(batchId: string): unknown;
}

const ENDPOINTS = ['/v1/chat/completions', '/v1/responses'] as const;
const FINAL = ['completed', 'failed', 'expired', 'cancelled'];
/** An outage must not lose a batch that is paid for, so many polls in a row may fail. */
const MOST_FAILED_POLLS = 120;

function endpointOf({ url = '' }: BatchRequest): (typeof ENDPOINTS)[number] {
  const path = url.split('?')[0]!;
  const endpoint = ENDPOINTS.find((endpoint) => path.endsWith(endpoint.slice('/v1'.length)));
  if (endpoint) return endpoint;
  const remedy = 'Give the deferred field a model from @ai-sdk/openai.';
  throw new StreamError('server', `The OpenAI batcher cannot send this model's request. ${remedy}`);
}

function toLine(request: BatchRequest): string {
  const url = endpointOf(request);
  const { stream, stream_options, ...body } = request.body!;
  return `${JSON.stringify({ custom_id: request.id, method: 'POST', url, body })}\n`;
}

/**
 * A batcher on OpenAI's Batch API, for Chat and Responses models.
 *
 * A failed line fails only its own field. An expired batch still delivers what it finished, and
 * the rest fails with `expired`. A batch that no run waits for any more is cancelled. Waiting
 * lives in this process: a restart loses the runs, though OpenAI goes on with their batches.
 */
export function createOpenAIBatcher(options: OpenAIBatcherOptions): Batcher {
  const { client, pollMs = 30_000, onBatch, ...limits } = options;
  if (!client?.batches)
    throw new TypeError('client must be a client from the openai package, version 4.34 or later.');
  checkNumbers({ pollMs }, 1);

  /**
   * Repeats a read that fails in passing. The client's own retries cover only a few seconds.
   * It is not given the signal, on which it would leave a listener for each poll.
   */
  async function persist<T>(read: () => Promise<T>, signal: AbortSignal): Promise<T> {
    for (let failures = 1; ; failures++) {
      signal.throwIfAborted();
      try {
        return await read();
      } catch (error) {
        const { status = 500 } = error as { status?: number };
        const passing = status === 408 || status === 429 || status >= 500;
        if (!passing || failures >= MOST_FAILED_POLLS) throw error;
        await sleep(pollMs, signal);
      }
    }
  }

  async function send(requests: BatchRequest[], signal: AbortSignal): Promise<BatchResult[]> {
    const file = new File(requests.map(toLine), 'fieldstream.jsonl');
    const input = await client.files.create({ file, purpose: 'batch' }, { signal });
    // Without the signal: a batch whose id never arrives could not be cancelled.
    let batch = await client.batches.create({
      input_file_id: input.id,
      endpoint: endpointOf(requests[0]!),
      completion_window: '24h',
    });
    const { id } = batch;
    try {
      await onBatch?.(id);
      while (!FINAL.includes(batch.status)) {
        await sleep(pollMs, signal);
        batch = await persist(() => client.batches.retrieve(id), signal);
      }
    } catch (error) {
      // Nobody will read the results, and a failure to cancel has nobody to go to.
      await client.batches.cancel(id).catch(() => {});
      throw error;
    }

    const results: BatchResult[][] = [];
    for (const fileId of [batch.output_file_id, batch.error_file_id]) {
      const read = async () => (await client.files.content(fileId!)).text();
      if (fileId) results.push(readResults(await persist(read, signal)));
    }
    const found = new Map(results.flat().map((result) => [result.id, result]));
    const error = batchError(batch);
    return requests.map(({ id }) => found.get(id) ?? { id, error });
  }

  const batcher = createBatcher({
    ...limits,
    send: (requests, { signal }) => send(requests, signal),
  });
  return { ...batcher, needsBody: true };
}
