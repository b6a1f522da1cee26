import { z } from 'zod';

export const Card = z.object({
  title: z.string(),
  kind: z.enum(['walk', 'meal', 'museum']),
  price: z.number(),
  body: z.string(),
  tags: z.array(z.string()),
});
export type Card = z.infer<typeof Card>;

export const Catalogue = z.object({ title: z.string(), cards: z.array(Card) });
export type Catalogue = z.infer<typeof Catalogue>;
