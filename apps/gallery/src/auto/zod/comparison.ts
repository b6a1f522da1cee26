import { hint } from 'fieldstream';
import { z } from 'zod';

const pounds = hint({ format: { style: 'currency', currency: 'GBP', maximumFractionDigits: 0 } });

export const schema = z.object({
  title: z.string(),
  summary: z.string(),
  options: z
    .array(
      z.object({
        name: z.string(),
        price: z.number().meta(pounds),
        fit: z
          .enum(['best', 'good', 'poor'])
          .meta(hint({ tones: { best: 'success', poor: 'warning' } })),
        pros: z.array(z.string()),
        cons: z.array(z.string()),
      }),
    )
    .length(3),
  verdict: z.string(),
});

export const value: z.input<typeof schema> = {
  title: 'Which bicycle for a nine-mile commute?',
  summary: 'One hill each way, a train on wet days, and nowhere to park indoors.',
  options: [
    {
      name: 'Folding',
      price: 1250,
      fit: 'best',
      pros: ['Goes on any train', 'Fits under a desk'],
      cons: ['Small wheels feel every hole'],
    },
    {
      name: 'Electric',
      price: 2000,
      fit: 'good',
      pros: ['Flattens the hill', 'Carries the shopping'],
      cons: ['Too heavy for stairs', 'A target for thieves'],
    },
    {
      name: 'Road',
      price: 900,
      fit: 'poor',
      pros: ['Fastest when it is dry'],
      cons: ['No room for mudguards', 'Barred from peak trains'],
    },
  ],
  verdict:
    'Take the folding one. It is five minutes slower, but it is the only one that you never have to leave in the street.',
};
