import { hint } from '@fieldstream/core';
import { z } from 'zod';

export const Dish = z.object({ title: z.string(), serves: z.int() });
export const dish = { title: 'Pea soup', serves: 4 };

const Place = z.object({ town: z.string() }).meta({ id: 'Place' });

/** Most of what some provider's subset lacks. */
export const Awkward = z.object({
  zebra: z.string().min(2).max(40).describe('Comes first.'),
  apple: z.int().min(1).max(9).optional(),
  code: z.string().regex(/^[A-Z]+$/),
  level: z.enum(['low', 'high']).meta(hint({ alias: 'urgency', enumAliases: { high: 'hot' } })),
  tags: z
    .array(z.string().meta(hint({ whole: true })))
    .min(2)
    .max(4),
  point: z.tuple([z.number(), z.number()]),
  shape: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('dot') }),
    z.object({ kind: z.literal('line'), length: z.number().positive() }),
  ]),
  from: Place.describe('Where it starts.'),
  to: Place.nullable(),
  both: z.object({ a: z.string() }).and(z.object({ b: z.literal([1, 'two']) })),
  on: z.date(),
});

export const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree);
  },
});

export const Scores = z.object({ scores: z.record(z.string(), z.number()), extra: z.unknown() });
