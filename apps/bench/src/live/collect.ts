import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { simulateReadableStream, wrapLanguageModel } from 'ai';
import { createStreamStore } from 'fieldstream';
import { generate } from 'fieldstream/generate';
import { startLiveServer } from '../../../../tooling/live/server';
import { tasks, type Case } from './tasks';

/** What the model wrote for one case. */
export interface Output extends Case {
  text: string;
  /** It reached the token limit. */
  cutOff: boolean;
}

const AT_ONCE = 8;

/** Has a live model answer each case once, through `generate` in `prompt` mode. */
export async function collect(cases: Case[]): Promise<Output[]> {
  const server = await startLiveServer();
  const live = createOpenAICompatible({ name: 'llama.cpp', baseURL: server.baseURL })(server.model);

  async function answer(asked: Case): Promise<Output> {
    const output = { ...asked, text: '', cutOff: false };
    const model = wrapLanguageModel({
      model: live,
      middleware: {
        specificationVersion: 'v3',
        // The whole reply is read first, since `generate` leaves one as soon as it cannot be used.
        async wrapStream({ doStream }) {
          const parts = [];
          for await (const part of (await doStream()).stream) {
            parts.push(part);
            if (part.type === 'text-delta') output.text += part.delta;
            if (part.type === 'finish') output.cutOff = part.finishReason.unified === 'length';
          }
          return { stream: simulateReadableStream({ chunks: parts }) };
        },
      },
    });
    const { task, prompt, seed } = asked;
    const settings = { mode: 'prompt', temperature: 0.7, maxOutputTokens: 300, retry: 0 } as const;
    const run = generate({ ...settings, model, schema: tasks[task]!.schema, prompt, seed });
    await createStreamStore().consume(run);
    return output;
  }

  const outputs: Output[] = [];
  const waiting = cases.entries();
  const worker = async () => {
    for (const [index, asked] of waiting) outputs[index] = await answer(asked);
  };
  try {
    await Promise.all(Array.from({ length: AT_ONCE }, worker));
  } finally {
    await server.close();
  }
  return outputs;
}
