import { hint } from '@fieldstream/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { USAGE } from '../test/bodies';
import { collect } from '../test/collect';
import { APIS, modelFor, provider } from '../test/loopback';
import { dish, Dish, Tree } from '../test/schemas';
import { generate } from './generate';
import { previewRequest } from './preview';
import type { GenerateEvent } from './telemetry/events';

const ask = { schema: Dish, prompt: 'Cook.', retry: { delayMs: 1 } };
const answer = JSON.stringify(dish);
const part = '{"title":"Lentil st';

describe.each(APIS)('%s on loopback', (api) => {
  describe.each(['schema', 'tool', 'json', 'prompt'] as const)('in %s mode', (mode) => {
    it('sends what the preview shows, and streams the answer', async () => {
      const { model, requests } = await provider(api, answer);
      const run = generate({ ...ask, model, mode });
      const { value, patches } = await collect(run);
      expect([value, await run.result, await run.usage]).toEqual([dish, dish, USAGE]);
      expect(patches.some(({ op }) => op === 'append')).toBe(api !== 'gemini' || mode !== 'tool');
      const { body } = await previewRequest({ ...ask, model, mode });
      expect(requests.map((request) => request.body)).toEqual([body]);
    });

    it.each([
      ['a list', z.array(Dish), [dish, dish]],
      ['an enum', z.enum(['sweet', 'sour']), 'sour'],
      ['a number', z.number(), 12.5],
      ['a string', z.string(), 'A long sentence.'],
      ['a boolean', z.boolean(), false],
      ['null', z.string().nullable(), null],
      ['a union', z.union([Dish, z.object({ why: z.string() })]), { why: 'No peas.' }],
    ])('gives %s as the root, with no wrapper in the patches', async (_, schema, root) => {
      const { model } = await provider(
        api,
        JSON.stringify(mode === 'prompt' ? root : { value: root }),
      );
      const run = generate<unknown>({ ...ask, model, mode, schema });
      const { value, patches } = await collect(run);
      expect([value, await run.result]).toEqual([root, root]);
      expect(JSON.stringify(patches)).not.toMatch(/\/value|\{"value"/);
      expect(patches.filter(({ op, path }) => op === 'done' && !path)).toHaveLength(1);
    });
  });

  it('turns aliases back into real names, and a null for an optional into nothing', async () => {
    const hints = hint({ alias: 'urgency', enumAliases: { P1: 'now' } });
    const schema = z.object({ lvl: z.enum(['P1', 'P2']).meta(hints), note: z.string().optional() });
    const { model } = await provider(api, '{"urgency":"now","note":null}');
    expect(await generate({ ...ask, model, schema }).result).toStrictEqual({ lvl: 'P1' });
  });

  it('fills a recursive schema', async () => {
    const tree = { name: 'a', children: [{ name: 'b', children: [] }] };
    const { model } = await provider(api, JSON.stringify(tree));
    expect(await generate({ ...ask, model, schema: Tree }).result).toEqual(tree);
  });

  it('retries a 429 and a 500', async () => {
    const limited = { status: 429, headers: { 'retry-after-ms': '7' } };
    const { model } = await provider(api, limited, { status: 500 }, answer);
    const events: GenerateEvent[] = [];
    expect(await generate({ ...ask, model, onEvent: (e) => events.push(e) }).result).toEqual(dish);
    expect(events).toMatchObject([
      { type: 'start' },
      { type: 'attempt' },
      { type: 'attempt', after: { code: 'model', status: 429, retryAfterMs: 7 } },
      { type: 'attempt', after: { code: 'model', status: 500 } },
      { type: 'stop', attempts: 3, requestId: 'request-3' },
    ]);
  });

  it.each([
    [400, 1],
    [401, 1],
    [503, 3],
  ])(
    'asks after a %i %i time(s), and keeps the details from the browser',
    async (status, count) => {
      const { model, requests } = await provider(api, { status });
      const { error } = await collect(generate({ ...ask, model }));
      expect(error).toMatchObject({ code: 'model', status });
      expect(error!.message).not.toContain('Secret');
      expect((error!.cause as { responseBody: string }).responseBody).toContain('Secret');
      expect(requests).toHaveLength(count);
    },
  );

  it.each([
    ['end', 'truncated'],
    ['break', 'network'],
  ] as const)('fails on a body that is cut (%s), keeping the value so far', async (then, code) => {
    const { model } = await provider(api, { part, then });
    const { error, value } = await collect(generate({ ...ask, model, retry: 0 }));
    expect(error?.code).toBe(code);
    // A broken connection may take unread bytes with it.
    if (then === 'end') expect(value).toEqual({ title: 'Lentil st' });
  });

  it.each(['end', 'break'] as const)('starts afresh after a cut (%s)', async (then) => {
    const { model } = await provider(api, { part: '{"serves":9,"title":"Lentil', then }, answer);
    const { values, value } = await collect(generate({ ...ask, model }));
    expect(value).toEqual(dish);
    expect(JSON.stringify(values)).not.toMatch(/9,"title":"P|LentilP/);
  });

  it.each(['idle', 'total'])('hangs up on a stall after timeout.%s', async (kind) => {
    const { model, requests } = await provider(api, { part, then: 'stall' });
    const { error } = await collect(
      generate({ ...ask, model, retry: 0, timeout: { [kind]: 200 } }),
    );
    expect(error).toMatchObject({ code: 'timeout', message: expect.stringContaining(kind) });
    await Promise.all(requests.map(({ closed }) => closed));
  });

  it.each(['signal', 'reader'])('hangs up when its %s stops it', async (who) => {
    const { model, requests } = await provider(api, { part, then: 'stall' });
    const controller = new AbortController();
    const run = generate({ ...ask, model, signal: controller.signal });
    const reader = run[Symbol.asyncIterator]();
    await reader.next();
    if (who === 'signal') controller.abort();
    else await reader.return!();
    await expect(run.result).rejects.toMatchObject({ code: 'aborted' });
    await requests[0]!.closed;
    expect(requests).toHaveLength(1);
  });

  it.each(['', '<html>Bad gateway</html>'])('fails on a 200 with the body %j', async (raw) => {
    const { model } = await provider(api, { raw });
    const { error } = await collect(generate({ ...ask, model, retry: 0 }));
    expect(error?.code).toBe('truncated');
  });
});

const overloaded = { type: 'overloaded_error', message: 'Busy.' };

it.each([
  ['chat', `data: {"error":{"message":"Oops.","type":"server_error"}}\n\n`],
  ['compatible', `data: {"error":{"message":"Oops.","code":502}}\n\n`],
  [
    'responses',
    `data: {"type":"error","sequence_number":9,"code":"server_error","message":"Oops."}\n\n`,
  ],
  ['anthropic', `event: error\ndata: ${JSON.stringify({ type: 'error', error: overloaded })}\n\n`],
  ['gemini', '{\n  "error": {\n    "code": 503,\n    "status": "UNAVAILABLE"\n  }\n}\n'],
] as const)('reads an error after HTTP 200 from %s, and retries it', async (api, plus) => {
  const failing = { part, plus, then: 'end' } as const;
  const { model } = await provider(api, failing, failing, answer);
  const { error, value } = await collect(generate({ ...ask, model, retry: 0 }));
  expect([error?.code, value]).toEqual(['model', { title: 'Lentil st' }]);
  expect(await generate({ ...ask, model }).result).toEqual(dish);
});

it.each([
  [
    'anthropic',
    { type: 'message_delta', delta: { stop_reason: 'refusal' }, usage: { output_tokens: 1 } },
  ],
  ['gemini', { candidates: [{ finishReason: 'SAFETY' }] }],
  ['gemini', { promptFeedback: { blockReason: 'PROHIBITED_CONTENT' } }],
  ['chat', { choices: [{ index: 0, delta: {}, finish_reason: 'content_filter' }] }],
] as const)('reads a refusal from %s, and does not retry it', async (api, event) => {
  const events = api === 'anthropic' ? [event, { type: 'message_stop' }] : [event];
  const plus = events.map((each) => `data: ${JSON.stringify(each)}\n\n`).join('');
  const { model, requests } = await provider(api, { part: '', plus, then: 'end' });
  await expect(generate({ ...ask, model }).result).rejects.toMatchObject({ code: 'refusal' });
  expect(requests).toHaveLength(1);
});

it("reads Gemini's delay from the body of its 429", async () => {
  const error = { code: 429, status: 'RESOURCE_EXHAUSTED', details: [{ retryDelay: '34.4s' }] };
  const { model } = await provider('gemini', { status: 429, error });
  const { result } = generate({ ...ask, model, retry: 0 });
  await expect(result).rejects.toMatchObject({ status: 429, retryAfterMs: 34_400 });
});

it.each([
  ['a spent quota', { status: 429, error: { code: 'insufficient_quota' } }, 1],
  ['x-should-retry: false', { status: 500, headers: { 'x-should-retry': 'false' } }, 1],
  ['x-should-retry: true', { status: 400, headers: { 'x-should-retry': 'true' } }, 3],
])('heeds %s', async (_, reply, count) => {
  const { model, requests } = await provider('chat', reply);
  await generate({ ...ask, model }).usage;
  expect(requests).toHaveLength(count);
});

it('falls back to another provider, with the schema adapted anew', async () => {
  const first = await provider('chat', { status: 500 });
  const second = await provider('gemini', answer);
  const run = generate({ ...ask, model: first.model, fallback: [second.model] });
  expect(await run.result).toEqual(dish);
  expect([first.requests.length, second.requests.length]).toEqual([3, 1]);
});

it.skipIf(process.env.OPENAI_API_KEY)('says so if there is no key', async () => {
  const { origin, requests } = await provider('chat', answer);
  const { result } = generate({ ...ask, model: modelFor('chat', { baseURL: origin }) });
  await expect(result).rejects.toThrow(/Set the API key/);
  expect(requests).toEqual([]);
});
