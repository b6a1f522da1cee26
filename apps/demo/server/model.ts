import { wrapLanguageModel } from 'ai';
import { HTTPException } from 'hono/http-exception';
import type { Ask, Controls } from '../shared/controls.ts';
import { liveModel } from './live.ts';
import { scriptedModel, tokensIn, usageOf, type Model, type Part } from './scripted.ts';

/** The sample that `ask` names. Free text has none, so it gets the first, which only gives a size. */
export function sampleFor<Sample>(samples: Record<string, Sample>, ask: Ask): Sample {
  if (ask.live) return Object.values(samples)[0]!;
  if (Object.hasOwn(samples, ask.text)) return samples[ask.text]!;
  throw new HTTPException(404, { message: 'There is no such sample.' });
}

/** The live model for free text, or else one that writes `sample`. */
export function modelFor(sample: object, ask: Ask): Model {
  const model = ask.live ? liveModel : scriptedModel(sample, ask);
  if (!model) throw new HTTPException(400, { message: 'Free text needs a model.' });
  return withFault(model, ask, JSON.stringify(sample).length * 0.45);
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
