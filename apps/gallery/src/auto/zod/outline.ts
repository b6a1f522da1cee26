import { z } from 'zod';

const Section = z.object({
  heading: z.string(),
  summary: z.string().optional(),
  get subsections() {
    return z.array(Section);
  },
});

export const schema = z.object({
  title: z.string(),
  audience: z.string(),
  targetWords: z.int(),
  sections: z.array(Section),
});

const section = (heading: string, summary?: string, ...subsections: object[]) => ({
  heading,
  summary,
  subsections,
});

export const value = {
  title: 'Keeping bees on a city roof',
  audience: 'First-year keepers',
  targetWords: 12000,
  sections: [
    section(
      'Before you buy',
      'What the roof, the neighbours and the law will allow.',
      section('Weight and wind', 'A full hive weighs as much as a person.'),
      section('Forage', undefined, section('Street trees'), section('The June gap')),
    ),
    section(
      'The first season',
      'From a small colony in May to a full box in August.',
      section('Weekly checks', 'Eggs, space and stores, in that order.'),
      section('Swarming'),
    ),
    section('Winter', 'Feed early, strap the hive down, and leave it shut.'),
  ],
};
