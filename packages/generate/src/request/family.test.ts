import { createOpenAI } from '@ai-sdk/openai';
import { wrapLanguageModel } from 'ai';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { hosted, type Host } from '../../test/hosts';
import { nodesOf } from '../../test/rules';
import { dish, Dish, Scores, Tree } from '../../test/schemas';
import { generate } from '../generate';
import { previewRequest } from '../preview';
import type { GenerateOptions } from '../run/options';
import { outputFormat } from '../schema/format';
import { howServed } from './family';
import { sdkMajor } from './sdk';

const CLAUDE: [Host, string][] = [
  ['anthropic', 'claude-sonnet-4-5'],
  ['bedrock', 'eu.anthropic.claude-sonnet-4-5-20250929-v1:0'],
  ['vertexAnthropic', 'claude-sonnet-4-5@20250929'],
  ['gateway', 'anthropic/claude-sonnet-4.5'],
  ['openrouter', 'anthropic/claude-sonnet-4.5'],
];
const GEMINI: [Host, string][] = [
  ['google', 'gemini-2.5-flash'],
  ['vertex', 'gemini-2.5-flash'],
  ['gateway', 'google/gemini-2.5-flash'],
  ['openrouter', 'google/gemini-2.5-flash'],
];
const LIKE_OPENAI: [Host, string][] = [
  ['openai', 'gpt-4o'],
  ['openaiChat', 'gpt-4o'],
  ['azure', 'my-deployment'],
  ['azureChat', 'my-deployment'],
  ['gateway', 'openai/gpt-4o'],
  ['openrouter', 'openai/gpt-4o'],
  ['groq', 'openai/gpt-oss-20b'],
  ['mistral', 'mistral-small-latest'],
  ['deepseek', 'deepseek-chat'],
  ['bedrock', 'eu.amazon.nova-pro-v1:0'],
  ['compatible', 'qwen3'],
];

async function preview(host: Host, id: string, options: Partial<GenerateOptions>) {
  const shown = await previewRequest({ model: hosted(host, id).model, prompt: 'Go.', ...options });
  const { call, body } = shown as any;
  const schema = call.responseFormat?.schema ?? call.tools?.[0].inputSchema;
  return { ...shown, body, schema, json: JSON.stringify(body) };
}

const Bounded = z.object({ size: z.number().min(1), note: z.string().optional() });

describe.each([...CLAUDE, ...GEMINI, ...LIKE_OPENAI])('%s serving %s', (host, id) => {
  it.each(['schema', 'tool', 'json', 'prompt'] as const)('answers in %s mode', async (mode) => {
    const { model, requests } = hosted(host, id, JSON.stringify(dish));
    expect(await generate({ model, mode, schema: Dish, prompt: 'Cook.', retry: 0 }).result).toEqual(
      dish,
    );
    expect(requests).toHaveLength(1);
    expect(JSON.stringify(requests[0])).toContain('serves');
  });

  it.each(['schema', 'tool'] as const)('is not sent a map as strict in %s mode', async (mode) => {
    const { json } = await preview(host, id, { schema: Scores, mode });
    expect(json).not.toMatch(/"strict":true|output_config|output_format/);
    expect(json).toContain('scores');
    if (host === 'gateway' && mode === 'schema') {
      expect(json).toMatch(/"strictJsonSchema":false|jsonTool|"structuredOutputs":false/);
    }
  });
});

it.each(CLAUDE)("gives Claude Anthropic's rules through %s", async (host, id) => {
  const { schema } = await preview(host, id, { schema: Bounded });
  expect(schema).toMatchObject({ required: ['size'], additionalProperties: false });
  expect(schema.properties.size).toEqual({ type: 'number', description: 'minimum 1' });
  const { json } = await preview(host, id, { schema: Tree });
  expect(json).not.toMatch(/output_config|output_format|json_schema/);
  expect(json).toContain('children');
});

it.each(LIKE_OPENAI)("gives OpenAI's rules through %s to %s", async (host, id) => {
  const { schema } = await preview(host, id, { schema: Bounded });
  expect(schema).toMatchObject({
    required: ['size', 'note'],
    properties: { size: { minimum: 1 } },
  });
});

it.each(['openai', 'azureChat'] as const)('is strict at %s where it can be', async (host) => {
  for (const mode of ['schema', 'tool'] as const) {
    expect((await preview(host, 'gpt-4o', { schema: Dish, mode })).json).toContain('"strict":true');
  }
});

// Azure's package for ai 5 has no key of its own.
it.skipIf(sdkMajor() === 5)(
  "adds its setting under the key that Azure reads, and keeps the caller's",
  async () => {
    const providerOptions = { azure: { user: 'someone' } };
    const { body } = await preview('azure', 'gpt-4o', { schema: Scores, providerOptions });
    expect(body).toMatchObject({ user: 'someone', text: { format: { strict: false } } });
  },
);

it('knows a package under another name, and behind middleware', async () => {
  const renamed = createOpenAI({ name: 'groq', apiKey: 'test' }).chat('llama');
  const { body } = await previewRequest({ model: renamed, schema: Scores, prompt: 'Go.' });
  expect(body).toMatchObject({ response_format: { json_schema: { strict: false } } });

  for (const [host, id] of [...CLAUDE, ...GEMINI, ...LIKE_OPENAI]) {
    const { model } = hosted(host, id);
    const wrapped = wrapLanguageModel({ model, middleware: { specificationVersion: 'v3' } });
    expect(howServed(wrapped), model.provider).toEqual(howServed(model));
  }
});

it("shows the format to another maker's model behind OpenAI's package", async () => {
  const { json } = await preview('openaiChat', 'qwen3:4b', { schema: Dish });
  expect(json).toContain('serves: int');
});

describe("OpenAI's strict mode", () => {
  const send = (id: string, member: z.ZodType, key = 'member') =>
    preview('openai', id, { schema: z.object({ [key]: member }) });
  const many = (count: number, length: number) =>
    z.enum(Array.from({ length: count }, (_, i) => String(i).padEnd(length, 'x')));

  it.each([/^(?=a)\w+$/, /(?<!a)b/, /^(.)\1$/, /^\p{L}+$/u])(
    'is told %s in words',
    async (pattern) => {
      const { schema, body } = await send('gpt-4o', z.string().regex(pattern));
      expect(schema.properties.member).toEqual({
        type: 'string',
        description: `pattern ${pattern.source}`,
      });
      expect(body.text.format.strict).toBe(true);
    },
  );

  it.each([
    ['a quote in a value', z.literal('7" single'), 'member'],
    ['a line break in a value', z.enum(['a\nb', 'c']), 'member'],
    ['a quote in a name', z.string(), 'the "best"'],
    ['a long enum', many(251, 60), 'member'],
    ['too many characters', many(200, 601), 'member'],
  ])('is given up for %s', async (_, member, key) => {
    expect((await send('gpt-4o', member, key)).body.text.format.strict).toBe(false);
  });

  it('takes no rule for a fine-tuned model', async () => {
    const { schema } = await send('ft:gpt-4.1-mini:acme::abc', z.array(z.uuid()).max(2));
    const keywords = nodesOf(schema).flatMap(Object.keys);
    expect(keywords.filter((key) => ['maxItems', 'format'].includes(key))).toEqual([]);
    expect(JSON.stringify(schema)).toMatch(/format uuid.*maxItems 2/);
  });
});

describe("Gemini's own dialect", () => {
  const text = { type: 'STRING', nullable: true };
  const item = {
    type: 'OBJECT',
    properties: { apple: text, mango: text, zebra: { type: 'INTEGER' } },
    propertyOrdering: ['zebra', 'apple', 'unknown'],
  };
  const schema = { type: 'OBJECT', properties: { rows: { type: 'ARRAY', items: item } } };

  it.each(GEMINI)('reaches it through %s, with its order', async (host, id) => {
    for (const mode of ['schema', 'tool'] as const) {
      const { json } = await preview(host, id, { schema, mode });
      expect(json).toContain('"propertyOrdering":["zebra","apple","mango"]');
      expect(json).toContain('"zebra":{"type":"integer"}');
    }
  });

  it('is the order of the output format too', () => {
    expect(outputFormat(item)).toBe(
      '{\n  zebra?: int\n  apple?: string | null\n  mango?: string | null\n}',
    );
  });

  it('goes on without the order behind middleware, and warns', async () => {
    const logged = vi.fn();
    vi.stubGlobal('AI_SDK_LOG_WARNINGS', logged);
    onTestFinished(() => void vi.unstubAllGlobals());
    const { model: inner } = hosted('google', 'gemini-2.5-flash', JSON.stringify(dish));
    const model = wrapLanguageModel({ model: inner, middleware: { specificationVersion: 'v3' } });
    expect(await generate({ model, schema: Dish, prompt: 'Cook.' }).result).toEqual(dish);
    const [[told]] = logged.mock.calls as [[any]];
    expect((sdkMajor() === 5 ? told : told.warnings)[0].message).toContain('propertyOrdering');
  });
});
