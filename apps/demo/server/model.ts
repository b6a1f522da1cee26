import { anthropic } from '@ai-sdk/anthropic';
import { google } from '@ai-sdk/google';
import { openai } from '@ai-sdk/openai';
import { wrapLanguageModel } from 'ai';
import type { Controls } from '../shared/controls.ts';
import { scriptedModel, tokensIn, usageOf, type Model, type Part } from './scripted.ts';

export const providers = {
  openai: { key: 'OPENAI_API_KEY', create: openai, model: 'gpt-4o-mini' },
  anthropic: { key: 'ANTHROPIC_API_KEY', create: anthropic, model: 'claude-haiku-4-5' },
  google: { key: 'GOOGLE_GENERATIVE_AI_API_KEY', create: google, model: 'gemini-2.5-flash' },
};

const { FIELDSTREAM_SCRIPTED, FIELDSTREAM_MODEL } = process.env;
const provider = Object.values(providers).find(({ key }) => process.env[key]);

export const liveModel: Model | undefined = FIELDSTREAM_SCRIPTED
  ? undefined
  : provider?.create(FIELDSTREAM_MODEL ?? provider.model);

/** The live model if a key is set, or else one that writes `sample`. */
export function modelFor(sample: object, controls: Controls): Model {
  const model = liveModel ?? scriptedModel(sample, controls);
  return withFault(model, controls, JSON.stringify(sample).length * 0.45);
}

/** Makes the model fail, or hit its token limit, after `limit` characters. */
export function withFault(model: Model, { fault }: Controls, limit: number): Model {
  if (fault === 'none') return model;
  function breaker() {
    let text = '';
    return new TransformStream<Part, Part>({
      transform(part, controller) {
        controller.enqueue(part);
        if ('delta' in part && part.type !== 'reasoning-delta') text += part.delta;
        if (text.length < limit) return;
        const finishReason = { unified: 'length', raw: 'length' } as const;
        controller.enqueue(
          fault === 'error'
            ? { type: 'error', error: new Error('An error injected by the demo.') }
            : { type: 'finish', finishReason, usage: usageOf(0, tokensIn(text)) },
        );
        controller.terminate();
      },
    });
  }
  return wrapLanguageModel({
    model,
    middleware: {
      specificationVersion: 'v3',
      async wrapStream({ doStream }) {
        const result = await doStream();
        return { ...result, stream: result.stream.pipeThrough(breaker()) };
      },
    },
  });
}
