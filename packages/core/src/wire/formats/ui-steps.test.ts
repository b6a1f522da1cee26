import { simulateReadableStream, streamObject, streamText, tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { read, readText, sse } from '../../../test/wire';

const schema = z.object({ title: z.string(), heat: z.enum(['mild', 'hot']) });
const dish = { title: 'Soup', heat: 'mild' };
const pieces = ['{"title":"So', 'up","heat":"mi', 'ld"}'];

const part = (kind: string, deltas: string[]) => [
  { type: `${kind}-start`, id: 'p' },
  ...deltas.map((delta) => ({ type: `${kind}-delta`, id: 'p', delta })),
  { type: `${kind}-end`, id: 'p' },
];
const call = (id: string, toolName: string, deltas: string[]) => [
  { type: 'tool-input-start', id, toolName },
  ...deltas.map((delta) => ({ type: 'tool-input-delta', id, delta })),
  { type: 'tool-input-end', id },
  { type: 'tool-call', toolCallId: id, toolName, input: deltas.join('') },
];

function modelOf(steps: object[][], unified = 'stop') {
  const finish = {
    type: 'finish',
    finishReason: { unified },
    usage: { inputTokens: {}, outputTokens: {} },
  };
  const left = [...steps];
  return new MockLanguageModelV3({
    doStream: async () => ({
      stream: simulateReadableStream({ chunks: [...left.shift()!, finish] as any[] }),
    }),
  });
}

function run(steps: object[][], unified?: string) {
  const execute = ({ title }: { title: string }) => (title === 'Stone' ? Promise.reject(title) : 1);
  return streamText({
    model: modelOf(steps, unified),
    prompt: 'Soup',
    stopWhen: (so) => so.steps.length === steps.length,
    onError() {},
    tools: {
      dish: tool({ inputSchema: schema, execute }),
      search: tool({ inputSchema: z.object({ q: z.string() }), execute: () => 'peas' }),
    },
  });
}

describe.each([
  ['fullStream', (result: ReturnType<typeof run>) => result.fullStream],
  ['toUIMessageStream()', (result: ReturnType<typeof run>) => result.toUIMessageStream()],
  ['the UI message body', (result: ReturnType<typeof run>) => result.toUIMessageStreamResponse()],
])('%s', (_, sourceOf) => {
  const search = call('s', 'search', ['{"q":"peas"}']);

  it('gives the text of the last step, and neither reasoning nor tools', async () => {
    const steps = [
      [...part('text', ['Looking it up.']), ...search],
      [...part('reasoning', ['{"title":"Secret"}']), ...part('text', pieces)],
    ];
    const result = await readText(sourceOf(run(steps)), { schema, sendActivity: true });
    expect([result.error, result.value]).toEqual([undefined, dish]);
    expect(JSON.stringify(result.values)).not.toMatch(/Secret|peas|"mi"/);
    expect(result.activity.slice(-2)).toEqual([
      { tool: null },
      { reasoning: '{"title":"Secret"}' },
    ]);
  });

  it.each([
    ['a draft', [[...part('text', ['{"title":"Draft","x":1}']), ...search], part('text', pieces)]],
    ['a farewell', [[...part('text', pieces), ...search], part('text', ['Enjoy!'])]],
    ['a try that broke off', [[...part('text', ['{"title":"Dra']), ...part('text', pieces)]]],
    ['nothing but a call', [call('a', 'dish', pieces)]],
  ])('finds the answer beside %s', async (_, steps) => {
    const { value, error } = await readText(sourceOf(run(steps)));
    expect([error, value]).toEqual([undefined, dish]);
  });

  it.each([
    ['truncated', part('text', pieces.slice(0, 1)), 'length'],
    ['refusal', [], 'content-filter'],
    ['no-json', part('text', ['Sorry.']), 'stop'],
  ])('fails with %s', async (code, step, reason) => {
    expect((await readText(sourceOf(run([step], reason)))).error?.code).toBe(code);
  });

  const bad = call('a', 'dish', ['{"title":5}']);
  const good = call('b', 'dish', pieces);

  describe.each([read, readText])('with `tool` (%#)', (reader) => {
    it.each([
      ['a search', [search, good]],
      ['an invalid call', [bad, good]],
      ['an invalid call in the same step', [[...bad, ...good]]],
      [
        'a call that the tool failed on',
        [call('a', 'dish', ['{"title":"Stone","heat":"hot"}']), good],
      ],
    ])('gives the call after %s, with no half enum', async (_, steps) => {
      const { value, values, error } = await reader(sourceOf(run(steps)), { tool: 'dish', schema });
      expect([error, value]).toEqual([undefined, dish]);
      expect(JSON.stringify(values)).not.toContain('"mi"');
    });

    it('fails if no call corrects an invalid one', async () => {
      const { error } = await reader(sourceOf(run([bad, search])), { tool: 'dish' });
      expect(error?.code).toBe('invalid');
    });
  });
});

it("gives a fullStream's error as the model's", async () => {
  const { error } = await readText(run([[{ type: 'error', error: new Error('Busy') }]]).fullStream);
  expect(error).toMatchObject({ code: 'model', message: expect.stringContaining('Busy') });
});

it("reads streamObject's fullStream", async () => {
  const { fullStream } = streamObject({
    model: modelOf([part('text', pieces)]),
    schema,
    prompt: 'Soup',
  });
  expect(await readText(fullStream)).toMatchObject({ value: dish, error: undefined });
});

describe('reset-step', () => {
  const [step, reset] = [{ type: 'start-step' }, { type: 'reset-step' }];
  const bodyOf = (...parts: object[]) => sse({ type: 'start' }, step, ...parts, { type: 'finish' });
  const input = (toolCallId: string, input: object) => ({
    type: 'tool-input-available',
    toolCallId,
    toolName: 'dish',
    input,
  });
  const data = (id: string, data: object) => ({ type: 'data-dish', id, data });
  const spec = (path: string) => ({
    type: 'data-spec',
    data: { type: 'patch', patch: { op: 'add', path, value: 1 } },
  });

  it.each([
    ['a call', [input('a', { x: 1 }), reset, input('b', { a: 1 })]],
    ['a call whose id is used again', [input('a', { x: 1 }), reset, input('a', { a: 1 })]],
    ['a data part', [data('p', { x: 1 }), reset, data('q', { a: 1 })]],
    ['patches', [spec('/a'), step, spec('/x'), reset]],
    ['nothing from an earlier step', [input('a', { a: 1 }), step, reset, input('b', { x: 1 })]],
  ])('takes back %s', async (_, parts) => {
    const { value, error } = await read(bodyOf(...parts));
    expect([error, value]).toEqual([undefined, { a: 1 }]);
  });

  it('leaves no value if nothing comes in its place', async () => {
    const results = [
      await read(bodyOf(input('a', { x: 1 }), reset)),
      await readText(bodyOf(...part('text', ['{"x":1}']), reset)),
    ];
    for (const { value, error } of results) {
      expect([value, error?.code]).toEqual([undefined, 'no-json']);
    }
  });
});
