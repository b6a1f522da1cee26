import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { zodSchema } from 'ai';
import { type } from 'arktype';
import * as v from 'valibot';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { createParser, parse, parseStream } from '.';
import { cutAt, frames, run } from '../../test/parse';
import { applyPatches } from '../patch/apply';
import { hint, validate, type Schema } from '../schema';

/** What a store would give: the parser's value, through the schema. */
async function resultOf(schema: Schema, text: string) {
  const { result, shown, patches } = run(text, { schema });
  expect([result!.issues, shown, patches.at(-1)]).toEqual([
    [],
    result!.value,
    { op: 'done', path: '' },
  ]);
  return ((await validate(schema, result!.value)) as { value: unknown }).value;
}

async function patchesOf(text: string, schema: Schema) {
  async function* source() {
    yield* cutAt(text, [4]);
  }
  const patches = [];
  for await (const event of parseStream(source(), { schema })) {
    if (event.type === 'patch') patches.push(...event.patches);
  }
  return patches;
}

describe("the user's schema has the last word", () => {
  const split = (value: unknown) => (typeof value === 'string' ? value.split(';') : value);

  it.each<[string, z.ZodType, unknown[]]>([
    ['catch', z.enum(['a', 'b']).catch('a'), ['b', 'c', 'not b', 4, null, { b: 1 }, undefined]],
    [
      'catch on an object',
      z.object({ n: z.number() }).catch({ n: 0 }),
      [{ n: 1 }, { m: 1 }, [], 'x'],
    ],
    ['catch on a list', z.array(z.number()).catch([]), [[1], ['x'], 3]],
    ['preprocess', z.preprocess(split, z.array(z.string())), ['a;b', ['c'], '[x']],
    [
      'preprocess of keys',
      z.preprocess((o: any) => ({ n: o.count }), z.object({ n: z.number() })),
      [{ count: 2 }],
    ],
    ['coerce.number', z.coerce.number(), ['4', true, '', null, '0x10']],
    ['coerce.boolean', z.coerce.boolean(), [1, 0, 'false', '']],
    ['coerce.string', z.coerce.string(), [1, null, [1, 2]]],
    ['coerce.date', z.coerce.date(), [0, '2030-01-02', 'Jan 2, 2030 10:00 UTC']],
    ['coerce.bigint', z.coerce.bigint(), [4, '9007199254740993']],
  ])('with %s', async (_, field, inputs) => {
    const schema = z.object({ x: field, y: z.number() });
    for (const x of inputs) {
      const text = JSON.stringify({ x, y: 1 });
      expect(await resultOf(schema, text), text).toEqual(schema.parse(JSON.parse(text)));
    }
  });

  it.each<[string, Schema]>([
    ["the AI SDK's wrapper", zodSchema(z.object({ x: z.number().catch(0) }))],
    ['a function', () => zodSchema(z.object({ x: z.number().catch(0) }))],
    ['zod/mini', mini.object({ x: mini.catch(mini.number(), 0) })],
    ['Valibot', toStandardJsonSchema(v.object({ x: v.fallback(v.number(), 0) }))],
  ])('with a fallback in %s', async (_, schema) => {
    const patches = await patchesOf('{"x": "lots"}', schema);
    expect(patches.at(-1)).toEqual({ op: 'done', path: '' });
    expect(await validate(schema, applyPatches(undefined, patches))).toMatchObject({
      value: { x: 0 },
    });
  });

  it('but not on what the text means', () => {
    const schema = z.object({ x: z.number().catch(0) });
    for (const text of ['{"refusal": "no"}', '{"x": 1}\n{"x": 2}']) {
      expect(parse(text, { schema }).issues).toHaveLength(1);
    }
  });

  it.each<[string, Schema]>([
    ['z.bigint()', z.array(z.bigint())],
    ['z.int64()', z.array(z.int64())],
    ['zod/mini', mini.array(mini.int64())],
    ['Valibot', toStandardJsonSchema(v.array(v.bigint()))],
    ['ArkType', type('bigint[]')],
  ])('with the bigints of %s', async (_, schema) => {
    const text = '[7, 9007199254740993, "-9007199254740995"]';
    expect(await resultOf(schema, text)).toEqual([7n, 9007199254740993n, -9007199254740995n]);
  });

  it.each(['{"_id": "a1", "id": 2}', '{"id": 2, "_id": "a1"}', '{"ID": "a1", "id": 2}'])(
    'with the open object %s',
    async (text) => {
      expect(await resultOf(z.looseObject({ id: z.number() }), text)).toEqual(JSON.parse(text));
    },
  );
});

describe('a schema given as a function', () => {
  it('is made once, and guides and validates', () => {
    const schema = vi.fn(() => z.object({ n: z.number().max(5) }));
    expect(parse('{"n": "9"}', { schema })).toMatchObject({
      value: { n: 9 },
      issues: [{ path: '/n' }],
    });
    expect(schema).toHaveBeenCalledOnce();
  });

  it('must give a schema', () => {
    expect(() => parse('1', { schema: (async () => z.number()) as never })).toThrow(
      'not a promise',
    );
  });
});

describe('zod/mini', () => {
  const Task: mini.ZodMiniType = mini.object({
    state: mini.enum(['open', 'opened']),
    link: mini.optional(mini.url()),
    title: mini.optional(mini.string().register(mini.globalRegistry, hint({ alias: 'name' }))),
    due: mini.nullable(mini.date()),
    get parts() {
      return mini.array(Task);
    },
  });

  it('guides', async () => {
    expect(frames('{"link":"https://a.example","state":"open', { schema: Task }).at(-1)).toEqual({
      link: 'https://a.example',
    });
    expect(
      await resultOf(Task, '{"state":"OPEN","name":4,"parts":{"state":"open","due":"2030-01-02"}}'),
    ).toEqual({
      state: 'open',
      title: '4',
      due: null,
      parts: [{ state: 'open', due: new Date('2030-01-02'), parts: [] }],
    });
  });
});

describe('a schema that cannot guide', () => {
  afterEach(() => {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  });

  it('is pointed out once, in development, with the remedy', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    vi.stubEnv('NODE_ENV', 'production');
    createParser({ schema: z3.string() });
    vi.stubEnv('NODE_ENV', 'development');
    createParser({ schema: z.string() });
    expect(warn).not.toHaveBeenCalled();
    createParser({ schema: z3.string() });
    createParser({ schema: z3.number() });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('zodSchema(schema)')]]);
  });
});

describe('bytes that are not in their encoding', () => {
  const latin = Uint8Array.from(Buffer.from('{"a":"plain","b":"Müller"}', 'latin1'));

  it.each([1, 5, 99])('are an issue that names it, in chunks of %i', (size) => {
    const { result } = run(cutAt(latin, [size]), { schema: z.any() });
    expect(result!.issues).toEqual([{ path: '/b', message: expect.stringContaining('UTF-8') }]);
    expect(run(cutAt(latin, [size]), { charset: 'latin1' }).result!.issues).toEqual([]);
  });

  it('are told from a U+FFFD that was written, and from UTF-16 without a mark', () => {
    expect(parse(Buffer.from('["\ufffd"]')).issues).toEqual([]);
    expect(parse(Buffer.from('["é"]', 'utf16le'))).toMatchObject({ value: ['é'], issues: [] });
  });
});

it('holds back what a stream needs the review for, and never shows it as written', async () => {
  const schema = z.object({
    due: z.iso.date(),
    costs: z.array(z.number()),
    tags: z.array(z.string()),
  });
  const patches = await patchesOf(
    '{"due": "1 May 2030", "costs": ["$1,200", 3], "tags": "[\\"a\\"]"}',
    schema,
  );
  expect(applyPatches(undefined, patches)).toEqual({
    due: '2030-05-01',
    costs: [1200, 3],
    tags: ['a'],
  });
  expect(JSON.stringify(patches)).not.toMatch(/May|\$|issue/);
});
