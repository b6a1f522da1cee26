import { generate } from 'fieldstream/generate';
import { toResponse } from 'fieldstream/server';
import type { Ask } from '../../shared/controls.ts';
import { Answer } from '../../shared/schemas.ts';
import { modelFor } from '../model.ts';
import * as samples from '../samples/texts.ts';

export function answer(ask: Ask): Response {
  const model = modelFor(samples.answer, ask);
  return toResponse(generate({ model, schema: Answer, prompt: ask.text, meta: true, retry: 0 }));
}
