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

/** One piece of a scripted reply: text, reasoning, or the input of a call of `tool`. */
export interface Turn {
  text: string;
  reasoning?: boolean;
  tool?: string;
}

async function* partsOf({ text, reasoning, tool }: Turn, deltas: AsyncIterable<string>) {
  const id = crypto.randomUUID();
  const kind = tool ? 'tool-input' : reasoning ? 'reasoning' : 'text';
  yield { type: `${kind}-start`, id, toolName: tool } as Part;
  for await (const delta of deltas) yield { type: `${kind}-delta`, id, delta } as Part;
  yield { type: `${kind}-end`, id } as Part;
  if (tool) yield { type: 'tool-call', toolCallId: id, toolName: tool, input: text } as Part;
}

/** An AI SDK model that writes `sample`, whatever it is asked. A list is played turn by turn. */
export function scriptedModel(sample: object | Turn[], { speed }: Controls): Model {
  async function* parts(call: CallOptions): AsyncGenerator<Part> {
    const turns: Turn[] = Array.isArray(sample) ? sample : [{ text: scriptedAnswer(sample, call) }];
    const signal = call.abortSignal ?? new AbortController().signal;
    await sleep(LATENCY_MS, undefined, { signal });
    for (const turn of turns) {
      const play = replayStream(turn.text, { tokensPerSecond: speed });
      yield* partsOf(turn, play(undefined, { signal }));
    }
    const usage = usageOf(
      tokensIn(JSON.stringify([call.prompt, call.responseFormat])),
      tokensIn(turns.map(({ text }) => text).join('')),
    );
    const reason = turns.some(({ tool }) => tool) ? 'tool-calls' : 'stop';
    yield { type: 'finish', finishReason: { unified: reason, raw: reason }, usage };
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
