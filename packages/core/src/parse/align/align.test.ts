import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { createParser, parse } from '..';
import { frames, run } from '../../../test/parse';
import { hint, validate, type Schema } from '../../schema';
import { Reading } from './reading';

/** The value of one field, or its issue. */
function field(schema: z.ZodType, given: unknown) {
  const text = JSON.stringify({ x: given, y: 0 });
  const { value, issues } = parse(text, { schema: z.object({ x: schema, y: z.number() }) });
  return issues.length ? `issue: ${issues[0]!.message}` : (value as { x: unknown }).x;
}
const issue = (cause: string) => expect.stringMatching(`^issue: .*${cause}`);

describe('numbers', () => {
  it.each<[string, unknown]>([
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1,5', 1.5],
    ['0,125', 0.125],
    ['1 234,5', 1234.5],
    ["1'234'567", 1234567],
    ['1.234.567', 1234567],
    ['12,34,567', 1234567],
    ['-$1,200', -1200],
    ['−3.5 °C', -3.5],
    ['about 40 minutes.', 40],
    ['USD12', 12],
    ['2 1/4', 2.25],
    ['.5', 0.5],
    ['1,234', issue('thousands or decimals')],
    ['1,2,3', issue('separators')],
    ['1.2.3', issue('separators')],
    ['10-20', issue('more than one')],
    ['5k', issue('suffix')],
    ['3 million', issue('suffix')],
    ['B52', issue('part of a word')],
    ['1/0', issue('Expected number')],
    ['', issue('Expected number')],
  ])('reads %j', (text, expected) => expect(field(z.number(), text)).toEqual(expected));

  it('never rounds to an integer', () => {
    expect(field(z.int(), '1,234')).toBe(1234);
    expect([field(z.int(), 1.5), field(z.int(), '1,5')]).toEqual([
      issue('integer'),
      issue('integer'),
    ]);
  });

  it('keeps the digits as written for text', () => {
    const { value } = parse('[1.50, 12345678901234567890, 1e3, 007]', {
      schema: z.array(z.string()),
    });
    expect(value).toEqual(['1.50', '12345678901234567890', '1e3', '007']);
  });
});

describe('choices', () => {
  const Choice = z
    .enum(['IN_PROGRESS', 'done', 'C', 'C++', 'A', 'café'])
    .meta(hint({ enumAliases: { done: ['all finished'] } }));

  it.each<[string, unknown]>([
    ['in progress', 'IN_PROGRESS'],
    ['It is still in-progress, sorry', 'IN_PROGRESS'],
    ['All Finished!', 'done'],
    ['c++', 'C++'],
    ['I would use C++ here', 'C++'],
    ['CAFE', 'café'],
    ['abandoned', issue('Expected')],
    ['what a mess', issue('Expected')],
    ['done or IN_PROGRESS', issue('names "done" and "IN_PROGRESS"')],
    ['not done', issue('denies')],
  ])('reads %j', (text, expected) => expect(field(Choice.nullable(), text)).toEqual(expected));

  it('keeps numbers apart', () => {
    const texts = ['15', '1.5', '-1', 'take 1.'];
    const read = texts.map((text) => field(z.literal([1, 15]), text));
    expect(read).toEqual([15, issue('Expected'), issue('Expected'), 1]);
  });

  it('reads booleans', () => {
    const read = ['Yes', 'FALSE', 'no idea', 'not true'].map((text) => field(z.boolean(), text));
    expect(read).toEqual([true, false, issue('Expected'), issue('denies')]);
  });
});

describe('schemas', () => {
  const json = {
    type: 'object',
    properties: { n: { $ref: '#/$defs/n' }, tags: { type: 'array', items: { type: 'string' } } },
    required: ['n', 'tags'],
    $defs: { n: { type: 'number', minimum: 0 } },
  };
  const valibot = v.object({ n: v.pipe(v.number(), v.minValue(0)), tags: v.array(v.string()) });

  it.each<[string, Schema]>([
    ['Zod', z.object({ n: z.number().min(0), tags: z.array(z.string()) })],
    ['Valibot', toStandardJsonSchema(valibot)],
    ['ArkType', type({ n: 'number >= 0', tags: 'string[]' })],
    ['JSON Schema', json],
  ])('of %s guide and validate', (_, schema) => {
    const aligned = parse('{"N":"4","tags":7,"more":1}', { schema });
    expect([aligned.value, aligned.issues]).toEqual([{ n: 4, tags: ['7'] }, []]);
    expect(parse('{"n":-1}', { schema }).issues).toMatchObject([{ path: '/n' }]);
  });

  it.each<[string, Schema]>([
    ['Zod 3', z3.object({ n: z3.number() })],
    ['plain Valibot', v.object({ n: v.number() })],
  ])('of %s stream, and validate at the end', (_, schema) => {
    expect(frames('{"n":"ab', { schema }).at(-1)).toEqual({ n: 'ab' });
    expect(parse('{"n":"ab"}', { schema }).issues).toMatchObject([{ path: '/n' }]);
  });

  it('may hold dates, transforms and defaults', async () => {
    const schema = z.object({
      at: z.date(),
      size: z.string().transform((text) => text.length),
      mode: z.string().default('x'),
    });
    const { value, issues } = parse('{"at":"2030-01-02T00:00:00Z","size":123}', { schema });
    expect([value, issues]).toEqual([{ at: '2030-01-02T00:00:00Z', size: '123' }, []]);
    const result = { at: new Date('2030-01-02'), size: 3, mode: 'x' };
    expect(await validate(schema, value)).toEqual({ value: result });
  });

  const [number, string] = [{ type: 'number' }, { type: 'string' }];
  it.each<[string, Schema, string, unknown]>([
    ['tuples', z.tuple([z.string(), z.number()], z.boolean()), '[1,"2","true"]', ['1', 2, true]],
    ['old tuples', { type: 'array', items: [string, number] }, '[1,"2"]', ['1', 2]],
    ['maps', z.record(z.string(), z.number()), '{"a/b":"1"}', { 'a/b': 1 }],
    ['maps by enum', z.record(z.enum(['on']), z.number()), '{"ON":1}', { on: 1 }],
    ['open objects', z.looseObject({ a: z.number() }), '{"a":"1","b":[2]}', { a: 1, b: [2] }],
    ['nullable', { type: 'array', items: { ...number, nullable: true } }, '[null,"1"]', [null, 1]],
    [
      'recursion',
      { properties: { n: number, r: { $ref: '#' } } },
      '{"r":{"n":"1"}}',
      { r: { n: 1 } },
    ],
    [
      'allOf',
      { allOf: [{ properties: { a: number } }, { properties: { b: string } }] },
      '{"a":"1","b":2}',
      { a: 1, b: '2' },
    ],
    ['a union of itself', { anyOf: [{ $ref: '#' }, number] }, '"1"', 1],
    ['an exact key over a loose one', z.object({ a: z.number() }), '{"a":1,"A":2}', { a: 1 }],
    [
      'inherited names',
      z.object({ valueOf: z.array(z.number()) }),
      '{"toString":1,"valueOf":2}',
      { valueOf: [2] },
    ],
  ])('cover %s', (_, schema, text, expected) => {
    const { result, shown } = run(text, { schema });
    expect([result!.value, shown, result!.issues]).toEqual([expected, expected, []]);
  });

  it('pick the best of several values', () => {
    const schema = z.object({ a: z.number(), b: z.string().optional() });
    const text = 'Like {"a": "a number"} or {"c": 1}, so: {"a": 2}';
    expect(run(text, { schema }).shown).toEqual({ a: 2 });
  });
});

describe('streaming', () => {
  const Named = z.object({ name: z.string(), age: z.number() });

  it('marks a field invalid as it closes, and goes on', () => {
    const parser = createParser({ schema: Named });
    expect(parser.push('{"age":"old","name":"A').slice(1)).toEqual([
      { op: 'add', path: '/age', value: 'old' },
      { op: 'done', path: '/age', issue: 'Expected number, got "old"' },
      { op: 'add', path: '/name', value: 'A' },
    ]);
  });

  it.each(['{"person":{"name":"A', '[{"name":"A', '{"type":"object","properties":{"name":"A'])(
    'goes on inside the wrapper of %s',
    (text) => expect(frames(text, { schema: Named }).at(-1)).toEqual({ name: 'A' }),
  );

  it('takes back what only looked like a wrapper', () => {
    const text = '{"pet":{"name":"Rex"},"name":"A","age":3}';
    expect(run(text, { schema: Named }).shown).toEqual({ name: 'A', age: 3 });
  });

  const Block = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('link'), text: z.url() }),
    z.object({ kind: z.literal('note'), text: z.string() }),
  ]);

  it('shows a discriminated union from its tag on, and takes nothing back', () => {
    const schema = z.array(Block);
    expect(frames('[{"kind":"note","text":"a', { schema }).at(-1)).toEqual([
      { kind: 'note', text: 'a' },
    ]);
    expect(frames('[{"text":"a","kind":"no', { schema }).at(-1)).toEqual([]);
    const { patches } = run('[{"text":"a","kind":"note"}]', { schema });
    expect(patches.filter(({ op }) => op === 'replace')).toEqual([]);
  });

  const Counted = z.discriminatedUnion('kind', [
    z.object({ kind: z.enum(['a', 'b']) }),
    z.object({ kind: z.enum(['c', 'd']), count: z.int().optional() }),
  ]);

  it.each(['{"kind":"c"', '{"count":"many","kind":"c"'])(
    'finishes the tag of %s at once',
    (text) => {
      const patches = createParser({ schema: Counted }).push(`${text},"`);
      expect(patches.filter(({ op, path }) => op === 'done' && path === '/kind')).toEqual([
        { op: 'done', path: '/kind' },
      ]);
    },
  );

  it('reads nested unions in linear work', () => {
    const branch = (key: string) => ({
      properties: { next: { $ref: '#' }, [key]: { type: 'number' } },
      required: [key],
    });
    const schema = { anyOf: [branch('a'), branch('b'), branch('c')] };
    const select = vi.spyOn(Reading.prototype, 'select');
    const text = `${'{"next":'.repeat(100)}{"c":"1"}${',"c":1}'.repeat(100)}`;
    const { result, shown } = run([text], { schema });
    expect([shown, result!.issues]).toEqual([JSON.parse(text.replace('"1"', '1')), []]);
    expect(select).toHaveBeenCalledTimes(201 * 3);
    select.mockRestore();
  });
});
