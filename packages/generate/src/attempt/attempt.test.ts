import { jsonSchema } from 'ai';
import { createStreamStore, readField } from 'fieldstream';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { frame } from '../../test/bodies';
import { collect } from '../../test/collect';
import { bedrockFrames, chatReply, events, hosted, type Host } from '../../test/hosts';
import { dish, Dish } from '../../test/schemas';
import { generate } from '../generate';
import type { Model } from '../request/sdk';
import type { GenerateOptions } from '../run/options';

const answer = JSON.stringify(dish);
const decoy = '{"title":"Looking it up","serves":0}';
const ask = (model: Model, options: Partial<GenerateOptions> = {}) =>
  generate({ model, schema: Dish, prompt: 'Cook.', retry: { delayMs: 0 }, ...options });

const CLAUDE = 'claude-sonnet-4-5';
const claudeStart = { type: 'message_start', message: { id: 'm', usage: { input_tokens: 20 } } };
const claudeEnd = (stop_reason: string) => [
  { type: 'message_delta', delta: { stop_reason }, usage: { output_tokens: 10 } },
  { type: 'message_stop' },
];
const claudeBlock = (index: number, content_block: object, delta?: object) => [
  { type: 'content_block_start', index, content_block },
  ...(delta ? [{ type: 'content_block_delta', index, delta }] : []),
  { type: 'content_block_stop', index },
];
const claudeText = (index: number, text: string) =>
  claudeBlock(index, { type: 'text', text: '' }, { type: 'text_delta', text });
const claudeSearch = (index: number) => [
  ...claudeBlock(
    index,
    { type: 'server_tool_use', id: 's', name: 'web_search', input: {} },
    { type: 'input_json_delta', partial_json: '{"query":"soup"}' },
  ),
  ...claudeBlock(index + 1, { type: 'web_search_tool_result', tool_use_id: 's', content: [] }),
];

describe('only the answer is the answer', () => {
  const message = (id: string, text: string, early?: string, late = early) => [
    {
      type: 'response.output_item.added',
      output_index: 0,
      item: { type: 'message', id, phase: early },
    },
    { type: 'response.output_text.delta', item_id: id, delta: text },
    {
      type: 'response.output_item.done',
      output_index: 0,
      item: { type: 'message', id, phase: late },
    },
  ];
  const completed = {
    type: 'response.completed',
    response: { usage: { input_tokens: 1, output_tokens: 1 } },
  };

  it.each(['openai', 'azure'] as const)('and not commentary at %s', async (host) => {
    const reply = () =>
      events(
        ...message('a', decoy, 'commentary'),
        ...message('b', answer, 'final_answer'),
        ...message('c', decoy, 'commentary'),
        completed,
      );
    const { value, values, error } = await collect(ask(hosted(host, 'gpt-5', reply).model));
    expect([error, value]).toEqual([undefined, dish]);
    expect(JSON.stringify(values)).not.toContain('Looking');
  });

  it('and not a text that turns out to be commentary at its end', async () => {
    const reply = () =>
      events(...message('a', decoy, undefined, 'commentary'), ...message('b', answer), completed);
    expect((await collect(ask(hosted('openai', 'gpt-5', reply).model))).value).toEqual(dish);
  });

  it("and not the provider's own tool, nor the text that led up to it", async () => {
    const reply = () =>
      events(
        claudeStart,
        ...claudeText(0, decoy),
        ...claudeSearch(1),
        ...claudeText(3, answer),
        ...claudeEnd('end_turn'),
      );
    const run = ask(hosted('anthropic', CLAUDE, reply).model, { mode: 'prompt' });
    const { value, values } = await collect(run);
    expect([value, await run.result]).toEqual([dish, dish]);
    expect(JSON.stringify(values)).not.toContain('query');
  });

  it("warns when a retry may run the provider's tool again", async () => {
    const { model } = hosted(
      'anthropic',
      CLAUDE,
      () => events(claudeStart, ...claudeSearch(0)),
      answer,
    );
    let warnings: string[] | undefined;
    const run = ask(model, {
      mode: 'prompt',
      onEvent: (e) => e.type === 'stop' && (warnings = e.warnings),
    });
    await run.result;
    expect(warnings).toEqual([expect.stringMatching(/web_search.* may run it again/)]);
  });
});

describe('a fault inside a stream', () => {
  const BEDROCK = `eu.anthropic.${CLAUDE}-20250929-v1:0`;
  const bedrock = (type: string) => () => new Response(bedrockFrames([type, { message: 'No.' }]));
  const claude =
    (type: string, ...before: object[]) =>
    () =>
      events(...before, { type: 'error', error: { type, message: 'No.' } });
  const chat = (error: object) => () => events({ error: { message: 'No.', ...error } });
  const failed = {
    type: 'response.failed',
    sequence_number: 1,
    response: { error: { code: 'server_error', message: 'No.' } },
  };

  it.each<[Host, string, () => Response]>([
    ['bedrock', BEDROCK, bedrock('throttlingException')],
    ['bedrock', BEDROCK, bedrock('modelStreamErrorException')],
    ['bedrock', BEDROCK, () => new Response(bedrockFrames(['messageStart', {}]).subarray(0, 30))],
    ['anthropic', CLAUDE, claude('api_error')],
    ['anthropic', CLAUDE, claude('timeout_error', claudeStart)],
    ['vertexAnthropic', CLAUDE, claude('rate_limit_error')],
    ['openai', 'gpt-4o', () => events(failed)],
    ['groq', 'llama', chat({ type: 'internal_server_error' })],
    ['openrouter', 'meta/llama', chat({ code: 502 })],
    ['compatible', 'qwen3', chat({})],
    ['compatible', 'qwen3', () => events('data: {"choices":[{"del\n\n')],
    ['mistral', 'mistral-small', () => chatReply('{"ti', 'error')],
    ['deepseek', 'deepseek-chat', () => chatReply('{"ti', 'insufficient_system_resource')],
    ['gateway', 'openai/gpt-4o', () => events({ type: 'error', error: { statusCode: 503 } })],
    [
      'google',
      'gemini-2.5-flash',
      () => events({ candidates: [{ finishReason: 'MALFORMED_FUNCTION_CALL' }] }),
    ],
    ['deepseek', 'deepseek-chat', () => chatReply(' \n')],
    ['anthropic', CLAUDE, () => events(claudeStart, ...claudeEnd('end_turn'))],
  ])('is retried at %s (%#)', async (host, id, fault) => {
    const { model, requests } = hosted(host, id, fault, answer);
    expect([await ask(model).result, requests.length]).toEqual([dish, 2]);
  });

  it.each<[Host, string, () => Response]>([
    ['anthropic', CLAUDE, claude('invalid_request_error')],
    ['anthropic', CLAUDE, claude('invalid_request_error', claudeStart)],
    ['compatible', 'qwen3', chat({ code: 'context_length_exceeded' })],
    ['openaiChat', 'gpt-4o', chat({ type: 'insufficient_quota' })],
  ])('is not retried at %s if the request is at fault (%#)', async (host, id, fault) => {
    const { model, requests } = hosted(host, id, fault, answer);
    await expect(ask(model).result).rejects.toMatchObject({ code: 'model' });
    expect(requests).toHaveLength(1);
  });
});

it('ends with no-json if every reply is empty', async () => {
  const { model, requests } = hosted('deepseek', 'deepseek-chat', '');
  await expect(ask(model).result).rejects.toMatchObject({ code: 'no-json' });
  expect(requests).toHaveLength(3);
});

describe('through the gateway', () => {
  it.each([
    [429, { 'retry-after': '7' }, { code: 'model', status: 429, retryAfterMs: 7000 }],
    [401, {}, { code: 'model', status: 401 }],
  ])('a %i keeps its status and headers', async (status, headers, expected) => {
    const type = status === 429 ? 'rate_limit_exceeded' : 'authentication_error';
    const reply = () => Response.json({ error: { type, message: 'No.' } }, { status, headers });
    const { model } = hosted('gateway', 'openai/gpt-4o', reply);
    await expect(ask(model, { retry: 0 }).result).rejects.toMatchObject(expected);
  });

  it('a lost connection is one', async () => {
    const { model } = hosted('gateway', 'openai/gpt-4o', () => {
      throw new TypeError('fetch failed', { cause: new Error('connect ECONNREFUSED') });
    });
    await expect(ask(model, { retry: 0 }).result).rejects.toMatchObject({ code: 'network' });
  });
});

describe('an answer without its last closer', () => {
  const open = '{"serves":4,"title":"Pea soup';
  const reply = (text: string, reason: string) =>
    hosted('compatible', 'qwen3', () => chatReply(text, reason)).model;

  it.each([
    [`${open}"`, 'stop'],
    [`${open}}`, 'stop'],
    [`${open}"`, 'eos'],
  ])('is mended if the model finished: %s, %s', async (text, reason) => {
    const { value, repairs, error } = await collect(ask(reply(text, reason)));
    expect([error, value, repairs.length > 0]).toEqual([undefined, dish, true]);
  });

  it('is cut off at the token limit, by a stop sequence, or in a paused turn', async () => {
    const paused = () => events(claudeStart, ...claudeText(0, open), ...claudeEnd('pause_turn'));
    const runs = [
      ask(reply(open, 'length')),
      ask(reply(open, 'stop'), { stopSequences: [' with'] }),
      ask(hosted('anthropic', CLAUDE, paused).model, { mode: 'prompt' }),
    ];
    for (const { result } of runs)
      await expect(result).rejects.toMatchObject({ code: 'truncated' });
  });
});

it('counts cached input and thoughts alike in every major', async () => {
  const usage = { input_tokens: 5, cache_read_input_tokens: 10, cache_creation_input_tokens: 5 };
  const start = { ...claudeStart, message: { id: 'm', usage } };
  const claude = hosted('anthropic', CLAUDE, () =>
    events(start, ...claudeText(0, answer), ...claudeEnd('end_turn')),
  );
  const thoughtful = frame('gemini', {}, answer).replace(
    '"candidatesTokenCount":10',
    '"candidatesTokenCount":4,"thoughtsTokenCount":6',
  );
  const gemini = hosted('google', 'gemini-2.5-flash', () => events(thoughtful));
  for (const { model } of [claude, gemini]) {
    expect(await ask(model, { mode: 'prompt' }).usage).toMatchObject({
      inputTokens: 20,
      outputTokens: 10,
    });
  }
});

it('makes an issue of a repair that drops something, with lossless', async () => {
  const { model } = hosted(
    'compatible',
    'qwen3',
    '{"value":[{"title":"Pea soup","serves":4,"chef":"Ada"}]}',
  );
  const schema = z.array(Dish);
  expect(await ask(model, { schema }).result).toEqual([dish]);
  await expect(ask(model, { schema, lossless: true }).result).rejects.toMatchObject({
    code: 'invalid',
  });
});

it("takes a value that the caller's schema accepts and its JSON Schema does not", async () => {
  const schema = jsonSchema<unknown>(
    { type: 'object', properties: { serves: { type: 'integer' } } },
    { validate: (value) => ({ success: true, value }) },
  );
  const run = ask(hosted('compatible', 'qwen3', '{"serves":"a crowd"}').model, { schema });
  const store = createStreamStore();
  await store.consume(run);
  expect(readField(store.fields)).toMatchObject({ status: 'complete', value: await run.result });
  expect(await run.result).toEqual({ serves: 'a crowd' });
});
