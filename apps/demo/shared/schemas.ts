import { hint } from 'fieldstream';
import { z } from 'zod';

export const CITIES = ['Lisbon', 'Kyoto'];

const euros = z.number().meta(hint({ format: { style: 'currency', currency: 'EUR' } }));
const text = z.string().min(1, 'Write something here');

export const Day = z.object({
  theme: text.describe('At most four words'),
  pace: z.enum(['easy', 'steady', 'full']),
  stops: z.array(z.object({ place: text, note: text.describe('One short sentence') })).length(3),
  cost: euros.describe('In euros, for one person'),
});
export type Day = z.infer<typeof Day>;

export const Trip = z.object({
  title: text,
  summary: text.describe('Two short sentences'),
  days: z.array(Day).length(3),
});
export type Trip = z.infer<typeof Trip>;

export const Packing = z.object({
  title: z.string(),
  items: z.array(z.object({ name: z.string(), why: z.string() })).max(4),
});

export const Answer = z.object({
  answer: z.string().describe('Markdown. Cite sources as [1](#source-1).'),
  sources: z.array(z.object({ title: z.string(), url: z.url(), supports: z.string() })),
});

export const Expenses = z.object({
  items: z.array(
    z.object({
      date: z.iso.date(),
      item: z.string(),
      category: z.enum(['travel', 'lodging', 'meals', 'other']),
      amount: euros.describe('In euros'),
      receipt: z.boolean(),
    }),
  ),
});

/** What the model writes: every heading first, so that the outline can show early. */
export const Draft = z.object({
  title: z.string(),
  headings: z.array(z.string()).length(4),
  bodies: z.array(z.string()).describe('One paragraph for each heading, in the same order'),
});

/** What the page shows. The server turns one into the other. */
export const Article = z.object({
  title: z.string(),
  sections: z.array(z.object({ heading: z.string(), body: z.string().optional() })),
});
export type Article = z.infer<typeof Article>;

export const Listing = z.object({
  name: z.string(),
  price: euros.describe('In euros'),
  description: z.string(),
  features: z.array(z.string()).max(4),
  care: z.string(),
  pitch: z.string().describe('One sentence'),
  tags: z.array(z.string()).max(5),
});

export const KINDS = ['Listing', 'Trip', 'Expenses'] as const;
export const kinds = { Listing, Trip, Expenses };

/** One model call of the product page, in milliseconds from the start. */
export type Call = { fields: string; deferred: boolean; start: number; end?: number };

export const MODES = ['schema', 'tool', 'json', 'prompt'] as const;
export const PROVIDERS = ['openai', 'anthropic', 'google'] as const;
