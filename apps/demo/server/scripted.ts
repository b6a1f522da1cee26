import type { LanguageModel } from 'ai';
import { replayStream } from 'fieldstream/testing';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Controls } from '../shared/controls.ts';

export type Model = Extract<LanguageModel, { specificationVersion: 'v3' }>;
export type Part =
  Awaited<ReturnType<Model['doStream']>>['stream'] extends ReadableStream<infer P> ? P : never;
export type CallOptions = Parameters<Model['doStream']>[0];

const LATENCY_MS = 400;

/** The members of `sample` that a call asks for, as JSON. */
export function scriptedAnswer(sample: object, { responseFormat }: CallOptions): string {
  const asked = responseFormat?.type === 'json' ? responseFormat.schema?.properties : undefined;
  const members = Object.entries(sample).filter(([key]) => !asked || key in asked);
  return JSON.stringify(Object.fromEntries(members));
}

/** There is no tokenizer here, so a token counts as four characters. */
export const tokensIn = (text: string): number => Math.ceil(text.length / 4);

export const usageOf = (input: number, output: number) => ({
  inputTokens: { total: input, noCache: input, cacheRead: 0, cacheWrite: 0 },
  outputTokens: { total: output, text: output, reasoning: 0 },
});

/** An AI SDK model that writes `sample`, whatever it is asked. */
export function scriptedModel(sample: object, { speed }: Controls): Model {
  async function* parts(call: CallOptions): AsyncGenerator<Part> {
    const text = scriptedAnswer(sample, call);
    const signal = call.abortSignal ?? new AbortController().signal;
    await sleep(LATENCY_MS, undefined, { signal });
    yield { type: 'text-start', id: '0' };
    const deltas = replayStream(text, { tokensPerSecond: speed })(undefined, { signal });
    for await (const delta of deltas) yield { type: 'text-delta', id: '0', delta };
    yield { type: 'text-end', id: '0' };
    const usage = usageOf(
      tokensIn(JSON.stringify([call.prompt, call.responseFormat])),
      tokensIn(text),
    );
    yield { type: 'finish', finishReason: { unified: 'stop', raw: 'stop' }, usage };
  }

  return {
    specificationVersion: 'v3',
    provider: 'scripted',
    modelId: 'sample',
    supportedUrls: {},
    doGenerate: () => Promise.reject(new Error('The scripted model only streams.')),
    async doStream(call) {
      const source = parts(call);
      const stream = new ReadableStream<Part>({
        async pull(controller) {
          const { done, value } = await source.next();
          if (done) controller.close();
          else controller.enqueue(value);
        },
      });
      return { stream };
    },
  };
}
