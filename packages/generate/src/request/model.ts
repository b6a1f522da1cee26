import { generateText, type LanguageModel, type ModelMessage } from 'ai';

// `ai` does not export the provider interface by name.
export type Model = Extract<LanguageModel, { specificationVersion: 'v3' }>;
export type CallOptions = Parameters<Model['doStream']>[0];
export type ModelResponse = Awaited<ReturnType<Model['doStream']>>;
export type Part = ModelResponse['stream'] extends ReadableStream<infer P> ? P : never;
export type Finish = Extract<Part, { type: 'finish' }>;

/**
 * Starts something of the AI SDK's and breaks it off at `take`, to get at a step that the SDK
 * does not export. A failure before that point is thrown.
 */
export async function breakOff<T>(start: (take: (value: T) => never) => unknown): Promise<T> {
  const taken: T[] = [];
  try {
    await start((value) => {
      taken.push(value);
      throw new Error('Broken off on purpose.');
    });
  } catch (error) {
    if (!taken.length) throw error;
  }
  return taken[0]!;
}

/** Has the AI SDK look up a model's id, or upgrade a model of the previous interface. */
export async function resolveModel(model: LanguageModel): Promise<Model> {
  if (typeof model !== 'string' && model.specificationVersion === 'v3') return model;
  return breakOff((take) =>
    generateText({ model, prompt: '.', prepareStep: (step) => take(step.model as Model) }),
  );
}

/** Has the AI SDK check messages, detect media types and download what the model cannot fetch. */
export async function convertMessages(
  messages: ModelMessage[],
  supportedUrls: Model['supportedUrls'],
  abortSignal?: AbortSignal,
): Promise<CallOptions['prompt']> {
  const { prompt } = await breakOff<CallOptions>((take) => {
    const model: Model = {
      specificationVersion: 'v3',
      provider: 'fieldstream',
      modelId: 'convert',
      supportedUrls,
      doGenerate: take,
      doStream: take,
    };
    return generateText({ model, messages, allowSystemInMessages: true, abortSignal });
  });
  return prompt;
}
