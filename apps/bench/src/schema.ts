import { z } from 'zod';

export const Catalogue = z.object({
  title: z.string(),
  cards: z.array(
    z.object({
      title: z.string(),
      kind: z.enum(['walk', 'meal', 'museum']),
      price: z.number(),
      body: z.string(),
      tags: z.array(z.string()),
    }),
  ),
});
export type Catalogue = z.infer<typeof Catalogue>;
export type Card = Catalogue['cards'][number];
