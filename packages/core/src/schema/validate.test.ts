import { jsonSchema, zodSchema } from 'ai';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { validate, type JsonSchema } from '.';

const [string, number] = [{ type: 'string' }, { type: 'number' }];

it.each<[JsonSchema, good: unknown, bad: unknown, path?: string]>([
  [{ type: ['integer', 'null'] }, 1, 1.5],
  [{ ...string, nullable: true }, null, 1],
  [{ enum: [{ a: 1 }] }, { a: 1 }, { a: 2 }],
  [{ const: null }, null, 0],
  [{ minimum: 1, maximum: 2 }, 'x', 3],
  [{ exclusiveMinimum: 1 }, 2, 1],
  [{ maximum: 1, exclusiveMaximum: true }, 0, 1],
  [{ multipleOf: 0.1 }, 0.3, 0.35],
  [{ maxLength: 1 }, '😀', 'ab'],
  [{ pattern: '^\\-a' }, '-a', 'a'],
  [{ minItems: 1 }, [1], []],
  [
    { uniqueItems: true },
    [1, '1'],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
  ],
  [{ contains: number }, ['a', 1], ['a']],
  [{ prefixItems: [string], items: false }, ['a'], ['a', 1], '/1'],
  [{ items: [string], additionalItems: number }, ['a', 1], ['a', 'b'], '/1'],
  [{ required: ['a/b', 'c'], properties: { c: { default: 1 } } }, { 'a/b': 1 }, {}, '/a~1b'],
  [{ patternProperties: { '^n': number }, additionalProperties: false }, { n: 1 }, { m: 1 }, '/m'],
  [{ propertyNames: { maxLength: 1 } }, { a: 1 }, { ab: 1 }, '/ab'],
  [{ maxProperties: 0 }, {}, { a: 1 }],
  [{ allOf: [number, { minimum: 1 }] }, 1, 0],
  [{ anyOf: [string, { items: { $ref: '#' }, type: 'array' }] }, [['a']], [[1]], '/0/0'],
  [{ oneOf: [number, { minimum: 1 }] }, 0, 1],
  [{ not: string }, 1, 'a'],
  [{ if: string, then: { minLength: 1 }, else: number }, 1, ''],
])('checks %j', async (schema, good, bad, path = '') => {
  expect(await validate(schema, good)).toEqual({ value: good });
  expect((await validate(schema, bad)).issues).toMatchObject([{ path }]);
});

it("takes the AI SDK's schemas", async () => {
  const json = jsonSchema({ type: 'object', required: ['a'] });
  for (const schema of [json, zodSchema(z.object({ a: z.number() }))]) {
    expect(await validate(schema, { a: 1 })).toEqual({ value: { a: 1 } });
    expect((await validate(schema, {})).issues).toMatchObject([{ path: '/a' }]);
  }
});
