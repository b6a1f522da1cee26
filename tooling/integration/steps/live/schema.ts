import { z } from 'zod';

// Bounded, so that a constrained model always comes to an end.
export const Person = z.object({
  name: z.string().max(40),
  job: z.enum(['baker', 'pilot', 'nurse']),
  about: z.string().max(200),
});
