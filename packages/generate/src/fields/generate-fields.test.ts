import { createStreamStore, hint, readField, readStream, type PatchStream } from 'fieldstream';
import { toResponse } from 'fieldstream/server';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { collect } from '../../test/collect';
import { APIS, provider } from '../../test/loopback';
import { httpError, scripted, shareOf, type Asked, type Script } from '../../test/scripted';
import { generateFields } from './generate-fields';
import type { FieldSettings, GenerateFieldsOptions } from './settings';

const Page = z.object({
  name: z.string(),
  kind: z.enum(['tool', 'toy']),
  reviews: z.array(z.object({ rating: z.int(), text: z.string() })).max(2),
  seo: z.object({ title: z.string(), slug: z.string().regex(/^[a-z-]+$/) }),
  warning: z.string().nullable().optional(),
});
const page: z.infer<typeof Page> = {
  name: 'Claw hammer',
  kind: 'tool',
  reviews: [
    { rating: 5, text: 'Solid.' },
    { rating: 3, text: 'Heavy.' },
  ],
  seo: { title: 'Buy a hammer', slug: 'claw-hammer' },
  warning: 'Mind your thumb.',
};

/** Each field gives its `replies` in turn, and then its share of the page. `''` is the shared call. */
function start(
  options: Partial<GenerateFieldsOptions<typeof page>>,
  replies: Record<string, Script[]> = {},
) {
  const { model, calls } = scripted(
    (asked) => replies[asked.field ?? '']?.shift() ?? shareOf(page)(asked),
  );
  const retry = { delayMs: 0 };
  const run = generateFields({ model, schema: Page, prompt: 'A hammer.', retry, ...options });
  const callsFor = (path?: string): Asked[] => calls.filter(({ field }) => field === path);
  return { run, calls, callsFor };
}

async function browse(run: PatchStream) {
  const store = createStreamStore({ schema: Page });
  await store.consume(readStream(toResponse(run)));
  return { ...store.getState(), fields: store.fields };
}

it('makes a call for each named field and one for the rest, and merges them', async () => {
  const { run, calls, callsFor } = start({ fields: { name: {}, 'seo.title': {} } });
  const { value, patches } = await collect(run);
  expect([value, await run.result, calls.length]).toEqual([page, page, 3]);
  const { properties } = (callsFor()[0]!.options.responseFormat as any).schema;
  expect(Object.keys(properties)).toEqual(['kind', 'reviews', 'seo', 'warning']);
  expect(Object.keys(properties.seo.properties)).toEqual(['slug']);

  // Nothing is written inside a value after its `done`.
  const done: string[] = [];
  for (const { op, path } of patches) {
    if (op === 'done') done.push(path);
    else expect(done.filter((outer) => `${path}/`.startsWith(`${outer}/`))).toEqual([]);
  }
  expect(done).toEqual(expect.arrayContaining(['/name', '/seo', '']));
});

it.each(APIS)('keeps the rules of %s in each call', async (api) => {
  const [shared, own] = [
    await provider(api, JSON.stringify(page)),
    await provider(api, shareOf(page)({ field: 'reviews' })),
  ];
  const { run } = start({ model: shared.model, fields: { reviews: { model: own.model } } });
  expect(await run.result).toEqual(page);
});

it('gives a field its own instruction, model, token limit and stop', async () => {
  const other = scripted(['{"name":"Claw hammer; and more"}']);
  const name = { model: other.model, instruction: 'Two words.', maxTokens: 30, stop: ';' };
  const { run, calls } = start({ fields: { name } });
  expect([await run.result, (await collect(run)).value]).toEqual([page, page]);
  expect(other.calls[0]!.options).toMatchObject({ maxOutputTokens: 30, stopSequences: [';'] });
  expect(other.calls[0]!.prompt).toMatch(/A hammer\.[^]*Two words\./);
  expect(calls[0]!.prompt).not.toContain('Two words.');
});

it('takes a string that the provider ended at the stop sequence', async () => {
  const { run } = start({ fields: { name: { stop: '@' } } }, { name: ['{"name":"Claw hammer'] });
  expect([await run.result, (await collect(run)).value]).toEqual([page, page]);
});

it('streams a field that has an alias, and fields with awkward names', async () => {
  const schema = z.object({
    n: z.string().meta(hint({ alias: 'full name' })),
    'a.b': z.string(),
    'c/d': z.object({ constructor: z.string() }),
  });
  const text = '{"full name":"A rather long name","a.b":"dot","constructor":"own"}';
  const fields = { n: {}, 'a.b': {}, 'c/d.constructor': { select: ['a.b' as const] } };
  const run = generateFields({ model: scripted([text]).model, schema, prompt: 'Go.', fields });
  const { value, patches } = await collect(run);
  expect(value).toEqual({ n: 'A rather long name', 'a.b': 'dot', 'c/d': { constructor: 'own' } });
  expect(patches.filter(({ op, path }) => op === 'append' && path === '/n')).not.toEqual([]);
});

describe('context', () => {
  it('is what select names, across arrays too, and nothing for after', async () => {
    const { run, callsFor } = start({
      fields: { name: { select: ['reviews.rating', 'seo.slug'] }, warning: { after: ['name'] } },
    });
    await run.result;
    const { prompt } = callsFor('name')[0]!;
    expect(prompt).toContain('reviews.rating: [5,3]\nseo.slug: "claw-hammer"');
    expect(prompt).not.toMatch(/Solid|Buy a/);
    expect(callsFor('warning')[0]!.prompt).not.toContain('Claw');
  });

  it('is everything before it with sequential', async () => {
    const { run, calls } = start({ sequential: true });
    expect(await run.result).toEqual(page);
    expect(calls.map(({ field }) => field)).toEqual(Object.keys(page));
    const seen = calls.map(({ prompt }) => prompt.match(/^\w+(?=: )/gm) ?? []);
    expect(seen).toEqual(calls.map((_, i) => Object.keys(page).slice(0, i)));
  });
});

describe('branches', () => {
  it.each([
    ['kind', 'eq', 'tool', 'toy'],
    ['kind', 'neq', 'toy', 'tool'],
    ['kind', 'in', ['tool'], ['toy']],
    ['kind', 'nin', ['toy'], ['tool']],
    ['name', 'contains', 'hammer', 'saw'],
    ['reviews.rating', 'contains', 3, 4],
    ['name', 'gt', 'A', 'Claw hammer'],
    ['name', 'gte', 'Claw hammer', 'D'],
    ['name', 'lt', 'D', 99],
    ['name', 'lte', 'Claw hammer', 'A'],
  ] as const)('choose by %s %s', async (path, op, fits, misses) => {
    const branch = (value: any, instruction: string) => ({
      when: { path, op, value },
      instruction,
    });
    const branches = [branch(misses, 'Missed.'), branch(fits, 'Chosen.'), { instruction: 'Last.' }];
    const { run, callsFor } = start({ fields: { warning: { instruction: 'Own.', branches } } });
    await run.result;
    expect(callsFor('warning')[0]!.prompt).toMatch(/"warning"\.\nChosen\.$/);
  });

  it('choose the model and more context', async () => {
    const other = scripted(shareOf(page));
    const when = [{ path: 'kind', value: 'tool' }] as const;
    const branches = [{ when, model: other.model, select: ['name'] as const }];
    await start({ fields: { warning: { branches } } }).run.result;
    expect(other.calls[0]!.prompt).toContain('name: "Claw hammer"');
  });

  it('skip a field, which is then absent', async () => {
    const branches = [{ when: { path: 'kind', value: 'tool' } as const, skip: true }];
    const { run, calls } = start({ fields: { warning: { branches } } });
    const { status, fields } = await browse(run);
    expect([status, readField(fields.warning).status, calls.length]).toEqual([
      'complete',
      'absent',
      1,
    ]);
  });

  it('leave a required object there if they skip all inside it', async () => {
    const schema = z.object({ seo: z.object({ title: z.string().optional() }) });
    const fields = { 'seo.title': { branches: [{ skip: true }] } };
    const run = generateFields({ model: scripted(['']).model, schema, prompt: 'Go.', fields });
    expect([await run.result, (await collect(run)).value]).toEqual([{ seo: {} }, { seo: {} }]);
  });

  it('cannot skip a required field', async () => {
    const { run } = start({ fields: { name: { branches: [{ skip: true }] } } });
    await expect(run.result).rejects.toThrow(/"\/name": A branch skipped/);
  });
});

describe('a failed field', () => {
  const fields: Record<string, FieldSettings<never>> = {
    name: {},
    kind: {},
    reviews: {},
    'seo.slug': {},
  };
  const review = page.reviews[0];

  it.each<[string, Script]>([
    ['name', httpError(500)],
    ['name', { text: '{"name":"Sledge', ending: 'error' }],
    ['name', '{"name":null}'],
    ['kind', '{"kind":"food"}'],
    ['seo.slug', '{"slug":"Not A Slug"}'],
    ['reviews', JSON.stringify({ reviews: [review, review, review] })],
  ])('is retried alone, and turns invalid in the end: %s (%#)', async (path, reply) => {
    const mended = start({ fields }, { [path]: [reply] });
    expect(await browse(mended.run)).toMatchObject({ status: 'complete', value: page });
    expect([mended.callsFor(path).length, mended.calls.length]).toEqual([2, 6]);

    const { error, fields: handles } = await browse(
      start({ fields }, { [path]: [reply, reply, reply] }).run,
    );
    expect(error?.code).toBe('invalid');
    for (const other of [...Object.keys(fields), 'seo.title', 'warning']) {
      const handle = other.split('.').reduce((at: any, key) => at[key], handles);
      expect(readField(handle).status, other).toBe(other === path ? 'invalid' : 'complete');
    }
  });

  it('may be null where the schema allows it', async () => {
    const { run } = start({ fields: { warning: {} } }, { warning: ['{"warning":null}'] });
    expect((await run.result).warning).toBeNull();
  });

  it("leaves the others' work alone when the shared call starts afresh", async () => {
    const first = {
      text: '{"name":"X","seo":{"title":"Old","slug":"x"},"warning":"Old',
      ending: 'error',
    } as const;
    const { warning, ...rest } = page;
    const { run } = start({ fields }, { '': [first, JSON.stringify(rest)] });
    expect([await run.result, (await collect(run)).value]).toEqual([rest, rest]);
  });

  it('is not shown to the fields that select it', async () => {
    const cut = { text: '{"name":"Sledge', ending: 'length' } as const;
    const { run, callsFor } = start(
      { fields: { name: {}, warning: { select: ['name'] } } },
      { name: [cut] },
    );
    const { error, value } = await collect(run);
    expect(error).toMatchObject({ code: 'invalid', path: '/name', cause: { code: 'truncated' } });
    expect(error!.message).toMatch(/^The field "\/name" failed\. The answer was cut off/);
    expect(value).toEqual({ ...page, name: 'Sledge' });
    expect(callsFor('warning')[0]!.prompt).not.toContain('Sledge');
  });

  it.each<[Script, string[]]>([
    [
      { text: '{"name":"Claw hammer","kind":"tool","reviews":[{"ra', ending: 'length' },
      ['/reviews', '/seo'],
    ],
    [JSON.stringify({ ...page, seo: { title: 'Buy', slug: 'Not A Slug' } }), ['/seo/slug']],
  ])('spares the finished fields of the call that it shares (%#)', async (reply, paths) => {
    const options = { retry: 0, fields: { warning: { select: ['name' as const] } } };
    const { run, callsFor } = start(options, { '': [reply] });
    const { error, fields } = await browse(run);
    expect((await collect(run)).error?.issues?.map(({ path }) => path)).toEqual(paths);
    expect([error?.code, readField(fields.name).status]).toEqual(['invalid', 'complete']);
    expect(callsFor('warning')[0]!.prompt).toContain('name: "Claw hammer"');
  });

  it("gives the provider's error if every call fails", async () => {
    const { run } = start({ fields, model: scripted([httpError(401)]).model });
    await expect(run.result).rejects.toMatchObject({ code: 'model', status: 401 });
  });
});

it("runs the schema's own validation once, on the whole", async () => {
  const check = vi.fn(() => false);
  const schema = Page.refine(check, { path: ['name'], error: 'Taken.' });
  const { fields } = await browse(start({ schema, fields: { name: {} } }).run);
  expect(readField(fields.name)).toMatchObject({ status: 'invalid', issue: 'Taken.' });
  expect(check).toHaveBeenCalledOnce();
});

it('adds up usage and cost in meta as the calls end', async () => {
  const { run } = start({ fields: { name: {}, kind: {} }, prices: { input: 1e6, output: 0 } });
  const usages = (await collect(run)).metas.flatMap(({ usage }) => usage ?? []);
  expect(usages.map(({ totalTokens, cost }) => [totalTokens, cost])).toEqual([
    [30, 20],
    [60, 40],
    [90, 60],
  ]);
  expect(await run.usage).toEqual(usages.at(-1));
});

it.each<[object, RegExp]>([
  [{ nam: {} }, /"nam" is not in the schema/],
  [{ 'reviews.text': {} }, /"reviews.text" is inside an array/],
  [{ name: { select: ['seo.titel'] } }, /"name" refers to "seo.titel", which is not/],
  [{ name: { branches: [{ when: { path: 'size', value: 1 } }] } }, /refers to "size"/],
  [{ name: { branches: [{ when: { path: 'kind', op: 'is', value: 1 } }] } }, /operator "is"/],
  [{ name: { after: ['kind'] }, kind: { select: ['name'] } }, /"name" → "kind" → "name"/],
  [{ name: { select: ['name'] } }, /"name" → "name"/],
  [{ name: { select: 'kind' } }, /select of "name" must be a list/],
  [{ name: { maxTokens: 0 } }, /maxTokens of "name"/],
  [{ name: { model: {} } }, /model of "name"/],
])('refuses %j before any call', (fields, message) => {
  const { model, calls } = scripted(['{}']);
  expect(() => start({ model, fields })).toThrow(message);
  expect(calls).toEqual([]);
});

it('types its paths, and needs an object', () => {
  const shared = { model: scripted(['{}']).model, prompt: 'Go.' };
  // @ts-expect-error There is no such field.
  expect(() => generateFields({ ...shared, schema: Page, fields: { 'seo.nope': {} } })).toThrow();
  const fields = { name: { select: ['reviews.nope'] } } as const;
  // @ts-expect-error There is no such field to select.
  expect(() => generateFields({ ...shared, schema: Page, fields })).toThrow();
  expect(() => generateFields({ ...shared, schema: z.array(Page) })).toThrow(/Use generate/);
});

it("heeds a pattern's flags, and still asks again for a field that breaks it", async () => {
  const schema = z.object({ name: z.string(), code: z.string().regex(/^[a-z]+$/i) });
  const codes = ['A1', 'Abc'];
  const { model, calls } = scripted(({ field }) =>
    JSON.stringify(field ? { code: codes.shift() } : { name: 'Saw' }),
  );
  const run = generateFields({ model, schema, prompt: 'A saw.', fields: { code: {} } });
  expect([await run.result, calls.length]).toEqual([{ name: 'Saw', code: 'Abc' }, 3]);
});
