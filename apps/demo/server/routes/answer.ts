import { generate } from 'fieldstream/generate';
import { toResponse } from 'fieldstream/server';
import type { Ask } from '../../shared/controls.ts';
import { Answer } from '../../shared/schemas.ts';
import { modelFor } from '../model.ts';
import * as samples from '../samples/texts.ts';

export function answer(ask: Ask): Response {
  const script = [
    { text: samples.reasoning, reasoning: true },
    { text: JSON.stringify(samples.answer) },
  ];
  const run = generate({
    model: modelFor(script, ask),
    schema: Answer,
    prompt: ask.text,
    sendActivity: true,
    meta: true,
    retry: 0,
  });
  return toResponse(run);
}
