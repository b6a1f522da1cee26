import { generate } from 'fieldstream/generate';
import { toResponse } from 'fieldstream/server';
import { z } from 'zod';
import { Ask } from '../../shared/controls.ts';
import { KINDS, kinds } from '../../shared/schemas.ts';
import { modelFor } from '../model.ts';
import { expenses, listing } from '../samples/texts.ts';
import { trips } from '../samples/trips.ts';

export const AutoInput = Ask.extend({ kind: z.enum(KINDS) });

const samples = { Listing: listing, Trip: trips.Kyoto!, Expenses: expenses };

export function auto({ kind, ...ask }: z.infer<typeof AutoInput>): Response {
  const model = modelFor(samples[kind], ask);
  const schema: z.ZodType = kinds[kind];
  return toResponse(generate({ model, schema, prompt: ask.text, meta: true, retry: 0 }));
}
