// Not by name: with a major that lacks one of them, the import itself would fail, and say nothing
// about versions.
import * as ai from 'ai';
import type { LanguageModel, streamText, wrapLanguageModel } from 'ai';

// `ai` does not export the provider interface by name, and each major has its own.
export type Model = ReturnType<typeof wrapLanguageModel>;
export type CallOptions = Parameters<Model['doStream']>[0];
export type ModelResponse = Awaited<ReturnType<Model['doStream']>>;
export type Part = ModelResponse['stream'] extends ReadableStream<infer P> ? P : never;
export type Finish = Extract<Part, { type: 'finish' }>;
export type StreamTextOptions = Parameters<typeof streamText>[0];

/** The major of `ai` that brought each version of the provider interface. */
const MAJORS: Record<string, number | undefined> = { v2: 5, v3: 6, v4: 7 };

/** The first major of `ai` that can run `model`. Later ones run it as it is. */
export const majorOf = (model: Model): number | undefined => MAJORS[model.specificationVersion];

/** The installed major. `ai` exports no version, but a model that it wraps has its interface. */
export function sdkMajor(): number {
  const probe = { model: { specificationVersion: 'v4' }, middleware: {} };
  const major = 'wrapLanguageModel' in ai && majorOf(ai.wrapLanguageModel(probe as never));
  if (major) return major;
  throw new TypeError('fieldstream/generate needs version 5, 6 or 7 of the package ai.');
}

export function checkModel(name: string, model: LanguageModel): void {
  const installed = sdkMajor();
  if (model && typeof model === 'string') return;
  if (!('doStream' in Object(model))) {
    throw new TypeError(`${name} must be an AI SDK language model, such as openai('gpt-4o').`);
  }
  const needed = majorOf(model as Model);
  if (needed && needed <= installed) return;
  const made = needed ? `for ai ${needed}` : 'for another major of ai';
  throw new TypeError(
    `${name} comes from a provider package ${made}. Install the package's version for ai ${installed}.`,
  );
}

/** Looks a model's id up where the AI SDK would. */
export const resolveModel = (model: LanguageModel): Model =>
  (typeof model === 'string'
    ? (globalThis.AI_SDK_DEFAULT_PROVIDER ?? ai.gateway).languageModel(model)
    : model) as Model;

/**
 * `model`, with each request going through `doStream`. Unlike `wrapLanguageModel`, this keeps the
 * model's version, which `streamText` needs in order to adapt an older one.
 */
export const intercept = (model: Model, doStream: Model['doStream']): Model => ({
  specificationVersion: model.specificationVersion,
  provider: model.provider,
  modelId: model.modelId,
  supportedUrls: model.supportedUrls,
  doGenerate: (call) => model.doGenerate(call),
  doStream,
});

/** Retries are ours, and errors are read from the stream, where the SDK would also log them. */
export const startStream = (options: StreamTextOptions): ReturnType<typeof streamText> =>
  ai.streamText({ onError() {}, allowSystemInMessages: true, ...options, maxRetries: 0 });
