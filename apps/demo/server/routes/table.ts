import { generate } from 'fieldstream/generate';
import { toResponse } from 'fieldstream/server';
import type { Ask } from '../../shared/controls.ts';
import { Expenses } from '../../shared/schemas.ts';
import { modelFor } from '../model.ts';
import { expenses } from '../samples/texts.ts';

export function table(ask: Ask): Response {
  const run = generate({
    model: modelFor(expenses, ask),
    schema: Expenses,
    system: 'List every expense in these notes, by date.',
    prompt: ask.text,
    meta: true,
    retry: 0,
  });
  return toResponse(run);
}
