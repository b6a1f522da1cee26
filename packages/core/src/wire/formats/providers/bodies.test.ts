import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { corpusCases, corpusDir, hasCorpus } from '../../../../../../tooling/corpus';
import { BODIES, chatChunks, responsesEvents, type Script } from '../../../../test/providers';
import { byteByByte, bytesOf, read, readText, responseOf, sse } from '../../../../test/wire';
import { parseStream } from '../../../parse';

const trip = { city: 'Porto 🍷', pace: 'relaxed' };
const schema = z.object({ city: z.string(), pace: z.enum(['relaxed', 'packed']) });
const text = ['{"city":"Por', 'to 🍷","pace":"rel', 'axed"}'];
const reasoning = ['Perhaps {"city":', '"Secret"}'];

describe.each(Object.entries(BODIES))('the body of %s', (_, bodyOf) => {
  const body = bodyOf({ reasoning, text });

  it.each([readText, read])('gives the text, however it is split (%#)', async (reader) => {
    for (const source of [body, byteByByte(body), `\uFEFF${body}`]) {
      const { value, values, error, repairs, activity } = await reader(source, { schema });
      expect([error, value, repairs, activity]).toEqual([undefined, trip, [], []]);
      expect(values).toContainEqual({ city: 'Por' });
      expect(JSON.stringify(values)).not.toMatch(/Secret|"rel"|scripted|assistant|candidates/);
    }
  });

  it('gives the reasoning as activity to those who ask', async () => {
    const { activity } = await readText(body, { sendActivity: true });
    expect(activity).toEqual(reasoning.map((reasoning) => ({ reasoning })));
  });

  it('is never a success with less, wherever it is cut', async () => {
    const bytes = bytesOf(body);
    for (let at = 20; at < bytes.length; at += 7) {
      const { value, error } = await readText(responseOf(bytes.slice(0, at)));
      if (error) expect(['network', 'truncated', 'no-json'], `at ${at}`).toContain(error.code);
      else expect(value, `at ${at}`).toEqual(trip);
    }
  });

  it.each([
    ['length', 'truncated'],
    ['filter', 'refusal'],
    ['error', 'model'],
  ] as const)('that ends with %s fails with %s, and keeps the value', async (ending, code) => {
    const cut = await readText(bodyOf({ text: text.slice(0, 1), ending }));
    expect(cut).toMatchObject({ value: { city: 'Por' }, error: { code } });
    expect((await readText(bodyOf({ reasoning, ending }))).error?.code).toBe(code);
  });

  it('takes a whole object at the token limit, but not a number', async () => {
    expect((await readText(bodyOf({ text, ending: 'length' }))).error).toBeUndefined();
    const number = await readText(bodyOf({ text: ['12'], ending: 'length' }));
    expect([number.value, number.error?.code]).toEqual([undefined, 'truncated']);
  });

  it('does not take a list at the token limit that is written one item a line', async () => {
    const read = async (ending: Script['ending'], ...text: string[]) =>
      (await readText(bodyOf({ text, ending }), { schema: z.array(schema) })).error?.code;
    const line = `${JSON.stringify(trip)}\n`;
    expect(await read('length', line, line)).toBe('truncated');
    expect(await read('length', line)).toBe('truncated');
    expect(await read('length', `[${line}]`)).toBeUndefined();
    expect(await read(undefined, line, line)).toBeUndefined();
  });

  it('is validated', async () => {
    const strict = schema.refine(({ city }) => city === 'Faro', { path: ['city'], error: 'Far' });
    const { error, patches } = await readText(body, { schema: strict });
    expect(error?.code).toBe('invalid');
    expect(patches).toContainEqual({ op: 'done', path: '/city', issue: 'Far' });
  });

  const calls: Script['calls'] = [
    { name: 'search', pieces: ['{"q":"wine"}'] },
    { name: 'plan', pieces: text },
    { name: 'now', pieces: [] },
  ];

  it('gives the first call after prose, or the call of `tool`', async () => {
    const body = bodyOf({ text: ['Let me see [1].'], calls });
    expect(await readText(body)).toMatchObject({ value: { q: 'wine' }, error: undefined });
    expect((await readText(body, { tool: 'now' })).value).toEqual({});
    expect((await readText(body, { tool: 'book' })).error?.message).toMatch(/no call.*"book"/);
    const { value, values } = await readText(body, { tool: 'plan', schema });
    expect(value).toEqual(trip);
    expect(JSON.stringify(values)).not.toMatch(/"rel"|wine/);
  });

  it('keeps an answer in text that a call follows', async () => {
    expect((await readText(bodyOf({ text, calls }))).value).toEqual(trip);
  });

  it('is cancelled when it is left', async () => {
    let cancelled = false;
    const open = new ReadableStream({
      start: (it) => it.enqueue(bytesOf(bodyOf({ text }).split('to 🍷')[0]!)),
      cancel: () => void (cancelled = true),
    });
    const events = parseStream(open)[Symbol.asyncIterator]();
    expect((await events.next()).value).toMatchObject({ type: 'patch' });
    const stalled = events.next();
    await events.return!();
    expect([(await stalled).done, cancelled]).toEqual([true, true]);
  });
});

describe('servers that speak OpenAI Chat', () => {
  const choice = (delta: object, index = 0) => ({ choices: [{ index, delta }] });
  const call = (id: string, name: string, args: string) =>
    choice({ tool_calls: [{ index: 0, id, function: { name, arguments: args } }] });
  const [half, rest] = [choice({ content: '{"a":' }), choice({ content: '1}' })];

  it.each([
    ['a verdict on the prompt first', sse({ choices: [], prompt_filter_results: [] }, half, rest)],
    ['comments first', `: WAITING\n\n${sse(half, rest)}`],
    ['a second choice', sse(half, choice({ content: '[9' }, 1), rest)],
    [
      'content in parts',
      sse(choice({ content: [{ type: 'thinking', thinking: [{ text: '[' }] }] }), half, rest),
    ],
    ['calls that share an index', sse(call('x', 'f', '{"a":1}'), call('y', 'g', '{"b":2}'))],
    ['a name on every piece', sse(call('x', 'f', '{"a":'), call('', 'f', '1}'))],
    ['`function_call`', sse(choice({ function_call: { name: 'f', arguments: '{"a":1}' } }))],
    [
      'no streaming',
      '{"id":"chatcmpl-1","object":"chat.completion","choices":[{"message":{"content":"{\\"a\\":1}"}}]}',
    ],
  ])('may send %s', async (_, body) => {
    expect(await readText(body)).toMatchObject({ value: { a: 1 }, error: undefined, repairs: [] });
  });

  it('quote a refusal', async () => {
    const chunks = [choice({ refusal: 'I will' }), choice({ refusal: ' not.' })];
    const { error } = await readText(sse(...chunks, chatChunks({}).at(-1)));
    expect(error).toMatchObject({ code: 'refusal', message: 'The model refused: "I will not."' });
  });
});

describe('OpenAI Responses', () => {
  const [created, ...events] = responsesEvents({ text });
  const message = (text: string) => ({ type: 'message', content: [{ type: 'output_text', text }] });

  it('leaves out commentary', async () => {
    const item = { type: 'message', phase: 'commentary' };
    const commentary = [
      { type: 'response.output_item.added', output_index: 0, item },
      { type: 'response.output_text.delta', output_index: 0, delta: '{"city":"Draft"}' },
    ];
    const { values, value } = await readText(sse(created, ...commentary, ...events));
    expect([value, JSON.stringify(values).includes('Draft')]).toEqual([trip, false]);
  });

  it.each([
    [{ type: 'response.output_item.done', output_index: 0, item: message('[1]') }],
    [{ type: 'response.completed', response: { output: [message('[1]')] } }],
  ])('reads an item that had no deltas', async (event) => {
    expect(await readText(sse(created, event))).toMatchObject({ value: [1], error: undefined });
  });
});

describe('a body that was not streamed', () => {
  const json = text.join('');
  const claude = (stop_reason: string, ...content: object[]) => ({
    id: 'msg_1',
    type: 'message',
    role: 'assistant',
    content,
    stop_reason,
  });
  const gpt = (status: string, ...output: object[]) => ({
    id: 'resp_1',
    object: 'response',
    status,
    output,
  });
  const said = (text: string) => ({ type: 'message', content: [{ type: 'output_text', text }] });

  it.each([
    [
      claude('end_turn', { type: 'thinking', thinking: '[' }, { type: 'text', text: json }),
      undefined,
    ],
    [claude('tool_use', { type: 'tool_use', name: 'plan', input: trip }), undefined],
    [claude('max_tokens', { type: 'text', text: text[0] }), 'truncated'],
    [claude('refusal'), 'refusal'],
    [gpt('completed', { type: 'reasoning' }, said(json)), undefined],
    [gpt('completed', { type: 'function_call', name: 'plan', arguments: json }), undefined],
    [gpt('incomplete', said(text[0]!)), 'truncated'],
    [gpt('failed'), 'model'],
  ])('is unwrapped: %j', async (body, code) => {
    for (const reader of [readText, read]) {
      const { value, error } = await reader(`${JSON.stringify(body)}\n`);
      expect(error?.code).toBe(code);
      if (!code) expect(value).toEqual(trip);
    }
  });
});

describe('Gemini', () => {
  it("writes out Vertex's partial arguments", async () => {
    const chunk = (functionCall: object) => ({
      candidates: [{ content: { parts: [{ functionCall }] } }],
    });
    const arg = (jsonPath: string, rest: object) =>
      chunk({ partialArgs: [{ jsonPath, ...rest }], willContinue: true });
    const body = sse(
      chunk({ name: 'plan', willContinue: true }),
      arg('$.days[0].note', { stringValue: 'Say "', willContinue: true }),
      arg('$.days[0].note', { stringValue: 'olá"' }),
      arg('$.days[1].tags[0]', { stringValue: 'a', willContinue: true }),
      arg('$.days[1].tags[1]', { numberValue: 0 }),
      arg("$['is open']", { boolValue: false }),
      arg('$.end', { nullValue: null }),
      chunk({}),
    );
    const days = [{ note: 'Say "olá"' }, { tags: ['a', 0] }];
    const { value, error, repairs } = await readText(body);
    expect([error, repairs, value]).toEqual([undefined, [], { days, 'is open': false, end: null }]);
  });

  it('reports a blocked prompt as a refusal', async () => {
    const { error } = await readText(sse({ promptFeedback: { blockReason: 'SAFETY' } }));
    expect(error?.code).toBe('refusal');
  });
});

interface Recording {
  file: string;
  toolName?: string;
  ending: 'complete' | 'length' | 'refusal' | 'error';
  value: unknown;
  unfencedValue?: unknown;
}
const CODES = { complete: undefined, length: 'truncated', refusal: 'refusal', error: 'model' };

describe.skipIf(!hasCorpus)('recorded provider bodies', () => {
  it.each(corpusCases<Recording>('recordings/index.json'))('$file', async (recording) => {
    const expected = recording.value ?? recording.unfencedValue;
    const bytes = readFileSync(resolve(corpusDir, 'recordings', recording.file));
    const cut = (size: number) =>
      Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
        bytes.subarray(at * size, (at + 1) * size),
      );
    // A call that the provider runs itself is read only by name.
    const byName = bytes.includes('"server_tool_use"');
    for (const tool of byName ? [recording.toolName] : [undefined, recording.toolName]) {
      for (const size of [bytes.length, 53]) {
        const { value, error } = await readText(responseOf(...cut(size)), { tool });
        expect(error?.code).toBe(expected ? undefined : CODES[recording.ending]);
        if (expected) expect(value).toEqual(expected);
      }
    }
  });
});
