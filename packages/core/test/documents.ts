// Seeded documents like those that models write, each with its schema.
import type { Json, JsonSchema } from '../src';

export interface Random {
  /** From 0 up to, but not including, `count`. */
  below(count: number): number;
  pick<T>(items: readonly T[]): T;
}

export function seededRandom(seed: number): Random {
  const below = (count: number) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * count);
  };
  return { below, pick: (items) => items[below(items.length)]! };
}

const KEYS =
  'id name title note tags steps owner total items status first_name due_at meta size rows kind place Größe 名前'.split(
    ' ',
  );

const TEXTS = [
  'Harbour walk',
  'ok',
  'Bring boots, a map and some water.',
  "It’s not the tenant's fault",
  'Step 2: fold the dough',
  'https://example.com/a?b=1',
  'See the appendix [3] (page 12)',
  'Hello {name}, welcome',
  'First line\nSecond line',
  'Der Zug fährt um 7:45 ab',
  '明天下午三点，会议室见',
  'Счёт оплачен',
  'The sign said "closed" all week',
  'web_search',
  '42 Mill Lane',
];

export interface Document {
  value: Json;
  schema: JsonSchema;
}

function schemaOf(
  random: Random,
  depth: number,
  sort = random.below(depth > 2 ? 6 : 10),
): JsonSchema {
  if (sort < 6)
    return { type: ['string', 'string', 'string', 'integer', 'number', 'boolean'][sort] };
  if (sort < 8) return { type: 'array', items: schemaOf(random, depth + 1) };
  const keys = [...new Set(Array.from({ length: 2 + random.below(3) }, () => random.pick(KEYS)))];
  const properties = Object.fromEntries(keys.map((key) => [key, schemaOf(random, depth + 1)]));
  return { type: 'object', properties, required: keys.filter(() => random.below(5) > 0) };
}

function valueOf(random: Random, schema: JsonSchema): Json {
  switch (schema.type) {
    case 'string':
      return random.pick(TEXTS);
    case 'integer':
      return random.below(2000);
    case 'number':
      return (random.below(9000) - 1000) / 100;
    case 'boolean':
      return random.below(2) === 0;
    case 'array':
      return Array.from({ length: 1 + random.below(3) }, () =>
        valueOf(random, schema.items as JsonSchema),
      );
    default: {
      const members = Object.entries(schema.properties as Record<string, JsonSchema>);
      return Object.fromEntries(members.map(([key, member]) => [key, valueOf(random, member)]));
    }
  }
}

/** An object, or now and then a list of them. */
export function randomDocument(random: Random): Document {
  const object = schemaOf(random, 0, 9);
  const schema = random.below(6) === 0 ? { type: 'array', items: object } : object;
  return { schema, value: valueOf(random, schema) };
}
