import { hint } from 'fieldstream';
import { z } from 'zod';

export const Trip = z.object({
  title: z.string().meta(hint({ whole: true })),
  days: z.array(z.string()),
});
