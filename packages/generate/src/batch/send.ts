import type { Model, ModelResponse, Part } from '../request/model';
import type { ModelRequest } from '../request/request';
import { dryRun } from '../request/transport';
import type { Batcher } from './batcher';

/** Waits for a batch, and gives its result as a model's stream, to be read like any other. */
export async function sendToBatch(
  batcher: Batcher,
  model: Model,
  { call, stream }: ModelRequest,
  fields: string[],
  signal: AbortSignal,
): Promise<ModelResponse> {
  const { provider, modelId } = model;
  const id = crypto.randomUUID();
  const http = await dryRun(model, stream, call);
  const result = await batcher.add({ id, fields, provider, modelId, call, ...http }, signal);
  if ('error' in result) throw result.error;

  const { text, ending = 'stop', usage } = result;
  const refused = ending === 'refusal';
  const parts: Part[] = [
    { type: 'response-metadata', id },
    { type: 'text-delta', id, delta: refused ? '' : text },
    {
      type: 'finish',
      finishReason: refused
        ? { unified: 'content-filter', raw: text }
        : { unified: ending, raw: ending },
      usage: {
        inputTokens: {
          total: usage?.inputTokens,
          cacheRead: usage?.cachedInputTokens,
          cacheWrite: undefined,
          noCache: undefined,
        },
        outputTokens: { total: usage?.outputTokens, text: undefined, reasoning: undefined },
      },
    },
  ];
  return {
    stream: new ReadableStream({
      start(output) {
        for (const part of parts) output.enqueue(part);
        output.close();
      },
    }),
  };
}
