import { z } from 'zod';

export const schema = z.object({
  name: z.string(),
  description: z.string(),
  cuisine: z.string(),
  difficulty: z.enum(['easy', 'medium', 'hard']),
  servings: z.int(),
  prepMinutes: z.int(),
  vegetarian: z.boolean(),
  tags: z.array(z.string()),
  ingredients: z.array(
    z.object({ name: z.string(), quantity: z.number(), unit: z.string().nullable() }),
  ),
  steps: z.array(z.string()),
  tip: z.string().optional(),
});

export const value: z.input<typeof schema> = {
  name: 'Lemon and white bean stew',
  description:
    'A pot of beans that tastes as if it took all afternoon. Half of them are crushed to thicken the broth, and the lemon goes in off the heat.',
  cuisine: 'Greek',
  difficulty: 'easy',
  servings: 4,
  prepMinutes: 35,
  vegetarian: true,
  tags: ['one pot', 'weeknight', 'store cupboard', 'freezes well'],
  ingredients: [
    { name: 'Cooked white beans', quantity: 800, unit: 'g' },
    { name: 'Leeks, sliced', quantity: 2, unit: null },
    { name: 'Olive oil', quantity: 4, unit: 'tbsp' },
    { name: 'Vegetable stock', quantity: 0.75, unit: 'l' },
    { name: 'Lemon', quantity: 1, unit: null },
  ],
  steps: [
    'Soften the leeks in the oil over a low heat for ten minutes, without letting them colour.',
    'Add the beans and the stock, and simmer for a quarter of an hour.',
    'Crush about half of the beans against the side of the pot, and stir until the broth turns creamy.',
    'Take it off the heat, add the zest and juice, and season well.',
  ],
  tip: 'It thickens overnight. Loosen it with water, and add fresh lemon after reheating.',
};
