import { z } from 'zod';

/** One kind of request. `baml` is `schema` in BAML's language, with the root named after the task. */
export interface Task {
  schema: z.ZodType;
  baml: string;
  prompt(pick: <T>(...choices: T[]) => T): string;
}

const NAMES = ['Ana Sousa', 'Tom Reed', "Maeve O'Neill", 'Kenji Mori', 'Priya Nair', 'Léa Martin'];
const CITIES = ['Porto', 'Leeds', 'Osaka', 'Lyon', 'Austin', 'Pune', 'Bergen'];
const DISHES = ['pancakes', 'tomato soup', 'fried rice', 'guacamole', 'an omelette', 'porridge'];

export const tasks: Record<string, Task> = {
  Person: {
    schema: z.object({ name: z.string(), age: z.int(), city: z.string() }),
    baml: 'class Person {\n name string\n age int\n city string\n}',
    prompt: (pick) =>
      `Extract the person: ${pick(...NAMES)}, ${pick(19, 27, 34, 48, 63)}, lives in ${pick(...CITIES)}.`,
  },
  Review: {
    schema: z.object({
      sentiment: z.enum(['positive', 'negative', 'mixed']),
      summary: z.string(),
      recommended: z.boolean(),
    }),
    baml: 'class Review {\n sentiment "positive" | "negative" | "mixed"\n summary string\n recommended bool\n}',
    prompt: (pick) =>
      `Classify this review: "The ${pick('kettle', 'tent', 'keyboard', 'lamp')} ${pick(
        'is superb and I use it daily',
        'broke after two days',
        'works well but is too loud',
        'is not worth the money',
      )}."`,
  },
  Recipe: {
    schema: z.object({
      title: z.string(),
      minutes: z.int(),
      ingredients: z.array(z.string()),
      steps: z.array(z.string()),
    }),
    baml: 'class Recipe {\n title string\n minutes int\n ingredients string[]\n steps string[]\n}',
    prompt: (pick) => `Write a short recipe for ${pick(...DISHES)}, for ${pick(1, 2, 4)}.`,
  },
  Order: {
    schema: z.object({
      customer: z.string(),
      items: z.array(z.object({ name: z.string(), quantity: z.int(), price: z.number() })),
    }),
    baml: 'class Item {\n name string\n quantity int\n price float\n}\nclass Order {\n customer string\n items Item[]\n}',
    prompt: (pick) =>
      `Extract the order: ${pick(...NAMES)} bought ${pick(2, 3, 5)} ${pick('pens', 'mugs')} at $${pick('1.50', '4', '12.99')} and ${pick(2, 4)} ${pick('books', 'chairs')} at $${pick('20', '1,200')}.`,
  },
  Quiz: {
    schema: z.object({ question: z.string(), options: z.array(z.string()), answer: z.string() }),
    baml: 'class Quiz {\n question string\n options string[]\n answer string\n}',
    prompt: (pick) =>
      `Write one quiz question about ${pick('planets', 'fractions', 'Python code', 'Shakespeare', 'rivers', 'French verbs')}, with ${pick('three', 'four')} options.`,
  },
};

export interface Case {
  task: string;
  prompt: string;
  seed: number;
}

/** The same prompts on every run, taking the tasks in turn. */
export function seededCases(count: number): Case[] {
  let state = 1;
  const pick = <T>(...choices: T[]) =>
    choices[(state = (state * 48271) % 0x7fffffff) % choices.length]!;
  const names = Object.keys(tasks);
  return Array.from({ length: count }, (_, seed) => {
    const task = names[seed % names.length]!;
    return { task, prompt: `${tasks[task]!.prompt(pick)} Reply in JSON.`, seed };
  });
}
