// Tables of texts and what they mean, each read whole, by character and in uneven chunks.
import { expect } from 'vitest';
import type { Json, JsonSchema, Schema } from '../src';
import { cutAt, run } from './parse';

/** Stands in for the value where no success is right. */
export const NONE = undefined;

export type Row = [text: string, value: Json | undefined, schema?: Schema];

/** A JSON Schema by example: `{ n: 0, tags: [''] }`. A key that ends in `?` is optional. */
export function like(example: unknown): JsonSchema {
  if (Array.isArray(example)) return { type: 'array', items: like(example[0]) };
  if (typeof example !== 'object') return { type: typeof example };
  if ('enum' in example! || 'format' in example! || 'anyOf' in example!) return { ...example };
  const members = Object.entries(example!);
  return {
    type: 'object',
    properties: Object.fromEntries(
      members.map(([key, each]) => [key.replace('?', ''), like(each)]),
    ),
    required: members.map(([key]) => key).filter((key) => !key.endsWith('?')),
  };
}

/** The value of a success, or else `NONE`. */
export function outcomeOf(text: string, schema: Schema | undefined) {
  const { result, shown, error } = run([text], { schema });
  for (const sizes of [[1], [3, 7, 2]]) {
    const cut = run(cutAt(text, sizes), { schema });
    expect([cut.result, cut.error?.code]).toEqual([result, error?.code]);
  }
  if (!result || result.truncated || result.issues.length) return NONE;
  expect(shown).toEqual(result.value);
  return result.value;
}

/** A row with no schema must also hold under one that is made from its value. */
export function expectRow(...[text, value, schema]: Row): void {
  expect(outcomeOf(text, schema)).toEqual(value);
  const isUniform = !/null|\[\]/.test(JSON.stringify(value) ?? 'null');
  if (!schema && isUniform) expect(outcomeOf(text, like(value))).toEqual(value);
}
