import { z } from 'zod';

/** What the toolbar sends with every request. */
export const Controls = z.object({
  /** Tokens a second, for scripted samples and recordings. */
  speed: z.coerce.number().min(5).max(2000).catch(80),
  fault: z.enum(['none', 'error', 'cut']).catch('none'),
});
export type Controls = z.infer<typeof Controls>;

export const Ask = Controls.extend({
  /** A scripted sample's name, or with `live`, free text for the model. */
  text: z.string().max(4000).default(''),
  live: z.boolean().default(false),
});
export type Ask = z.infer<typeof Ask>;
