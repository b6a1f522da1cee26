import { wrapLanguageModel } from 'ai';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { APIS, listen, modelFor } from '../test/loopback';
import { faultsOf, type Api } from '../test/rules';
import { Awkward, Dish, Scores, Tree } from '../test/schemas';
import { scripted } from '../test/scripted';
import type { GenerateOptions } from './run/options';
import { previewRequest } from './preview';
import { sdkMajor } from './request/sdk';
import { outputFormat } from './schema/format';

/** Previews with no key, against a server that must hear nothing. */
async function preview(api: Api, options: Partial<GenerateOptions> | ((origin: string) => object)) {
  const heard = vi.fn();
  const origin = await listen(heard);
  const model = modelFor(api, { baseURL: `${origin}/v1` });
  const more = typeof options === 'function' ? options(origin) : options;
  const shown = await previewRequest({ model, schema: Dish, prompt: 'Cook.', ...more });
  expect(heard).not.toHaveBeenCalled();
  expect(shown.url).toContain(origin);
  return { ...shown, body: shown.body as any, json: JSON.stringify(shown.body) };
}

const schemas = {
  Awkward,
  Tree,
  Scores,
  list: z.array(Dish),
  union: z.union([Dish, z.object({ error: z.string() })]),
  choice: z.enum(['a', 'b']),
  number: z.number(),
  none: undefined,
};

describe.each(APIS)('%s', (api) => {
  it.each(['schema', 'tool', 'json', 'prompt'] as const)(
    'keeps the rules in %s mode',
    async (mode) => {
      for (const [name, schema] of Object.entries(schemas)) {
        const { body, json } = await preview(api, { mode, schema });
        expect(faultsOf(api, body), name).toEqual([]);
        expect(json).not.toContain('"x-');
      }
    },
  );

  it.each(['schema', 'tool'] as const)('loses no rule or member in %s mode', async (mode) => {
    const { json } = await preview(api, { mode, schema: Awkward });
    for (const word of ['maxLength', 'maxItems', 'minimum', '^[A-Z]+$', 'urgency', 'hot', 'town']) {
      expect(json).toContain(word);
    }
    expect(json).not.toContain('level');
    expect((await preview(api, { mode, schema: Tree })).json).toContain('children');
    expect((await preview(api, { mode, schema: Scores })).json).toMatch(
      /"additionalProperties":\{"type":"number"\}/,
    );
  });

  it.each(['json', 'prompt'] as const)('puts the format in the prompt in %s mode', async (mode) => {
    const { json } = await preview(api, { mode });
    expect(json).toContain(JSON.stringify(outputFormat(Dish)).slice(1, -1));
    expect(json).not.toContain('properties');
  });

  it('takes roles and images, and downloads nothing', async () => {
    const png = new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
    const { json, call } = await preview(api, (origin) => ({
      system: 'Be brief.',
      prompt: [
        { role: 'system', content: 'Be kind.' },
        { role: 'user', content: [{ type: 'image', image: png }] },
        { role: 'assistant', content: 'A bowl.' },
        {
          role: 'user',
          content: [{ type: 'image', image: new URL(`${origin}/a.png`), mediaType: 'image/png' }],
        },
      ],
    }));
    expect(call.prompt.map(({ role }) => role)).toEqual(['system', 'user', 'assistant', 'user']);
    expect(json).toContain('Be brief.\\n\\nBe kind.');
    expect(json).toMatch(/image\/png.*iVBORw0KGgo=.*\/a\.png/);
  });
});

it('makes optional properties nullable for OpenAI, and stays strict', async () => {
  const { body, mode } = await preview('chat', { schema: Awkward });
  const { strict, schema } = body.response_format.json_schema;
  expect([mode, strict]).toEqual(['schema', true]);
  expect(schema.properties.apple).toEqual({
    anyOf: [{ type: 'integer', minimum: 1, maximum: 9 }, { type: 'null' }],
  });
});

it('gives up strictness only for what the provider cannot enforce', async () => {
  const strictness = async (schema: z.ZodType) =>
    (await preview('responses', { schema })).body.text.format.strict;
  const deep = Array.from({ length: 11 }).reduce<z.ZodType>((a) => z.object({ a }), z.string());
  expect(await Promise.all([Tree, Scores, deep].map(strictness))).toEqual([true, false, false]);

  // Anthropic's package for ai 5 uses a tool for every schema.
  const { body } = await preview('anthropic', { schema: Awkward });
  expect(!!body.output_config).toBe(sdkMajor() > 5);
  expect((await preview('anthropic', { schema: Tree })).body.output_config).toBeUndefined();
});

it('tells Gemini the order of the properties', async () => {
  const { body } = await preview('gemini', { schema: Awkward });
  const { responseSchema, responseJsonSchema = responseSchema } = body.generationConfig;
  expect(responseJsonSchema.propertyOrdering.slice(0, 2)).toEqual(['zebra', 'apple']);
});

it.each(['chat', 'gemini'] as const)('takes audio for %s', async (api) => {
  const audio = { type: 'file', mediaType: 'audio/wav', data: 'UklGRg==' } as const;
  const { json } = await preview(api, { prompt: [{ role: 'user', content: [audio] }] });
  expect(json).toContain('UklGRg==');
});

it('lets a prompt function place the format, which is then not repeated', async () => {
  const { json } = await preview('chat', { mode: 'json', prompt: (format) => `Use ${format}!` });
  expect(json.match(/serves: int/g)).toHaveLength(1);
  expect(json).toContain('Use {');
});

it('passes settings on, and shows no header', async () => {
  const headers = { authorization: 'Bearer hidden' };
  const shown = await preview('chat', { temperature: 0.2, maxOutputTokens: 50, headers, retry: 1 });
  expect(shown.body).toMatchObject({ temperature: 0.2, max_tokens: 50 });
  expect(JSON.stringify(shown)).not.toMatch(/hidden|retry/);
});

it('shows the call alone for a model that hides its requests, without calling it', async () => {
  const { model, calls } = scripted(['{}']);
  const wrapped = wrapLanguageModel({ model, middleware: { specificationVersion: 'v3' } });
  const shown = await previewRequest({ model: wrapped, schema: Dish, prompt: 'Cook.' });
  expect(shown.call.responseFormat).toMatchObject({ type: 'json', schema: { type: 'object' } });
  expect([shown.body, calls]).toEqual([undefined, []]);
});
