import { customProvider } from 'ai';
import { createStreamStore, readField, readStream } from 'fieldstream';
import { toResponse } from 'fieldstream/server';
import { describe, expect, expectTypeOf, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { collect } from '../test/collect';
import { dish, Dish } from '../test/schemas';
import { fakeClock, httpError, scripted, settle, type Script } from '../test/scripted';
import { generate } from './generate';
import type { GenerateOptions } from './run/options';

const answer = JSON.stringify(dish);

function start(script: Script[], options: Partial<GenerateOptions> = {}) {
  const { model, calls } = scripted(script);
  return { run: generate({ model, schema: Dish, prompt: 'Cook.', ...options }), calls };
}

it('gives the typed output of the schema, and streams its input', async () => {
  const schema = Dish.transform(({ serves }) => serves * 2);
  const run = generate({ model: scripted([answer]).model, schema, prompt: 'Cook.' });
  expectTypeOf(run.result).toEqualTypeOf<Promise<number>>();
  expect(await run.result).toBe(8);
  // Both readers start after the end.
  expect([(await collect(run)).value, (await collect(run)).value]).toEqual([dish, dish]);
});

it("leaves the verdict, and its words, to the caller's schema", async () => {
  const lenient = z.object({ title: z.string().regex(/^pea/i), serves: z.int().max(2).catch(2) });
  expect(await start([answer], { schema: lenient }).run.result).toEqual({ ...dish, serves: 2 });
  const strict = Dish.extend({ serves: z.int().max(2, 'Too many.') });
  await expect(start([answer], { schema: strict }).run.result).rejects.toThrow(/Too many\./);
});

it("looks a model's id up in the AI SDK's default provider", async () => {
  const languageModels = { chef: scripted([answer]).model };
  vi.stubGlobal('AI_SDK_DEFAULT_PROVIDER', customProvider({ languageModels }));
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(await start([], { model: 'chef' }).run.result).toEqual(dish);
});

it('keeps reasoning out of the value', async () => {
  const text = `<think>Maybe {"title":"No"}?</think>${answer}`;
  const { run } = start([{ reasoning: '{"title":"No","serves":0}', text }]);
  const { values } = await collect(run);
  expect(values.at(-1)).toEqual(dish);
  expect(JSON.stringify(values)).not.toContain('No');
});

it.each([
  ['no-json', 'I would rather chat.'],
  ['truncated', { text: '{"title":"Pe', ending: 'length' }],
  ['truncated', { text: '', ending: 'length' }],
  ['invalid', '{"title":"Pe'],
  ['refusal', { text: '', ending: 'content-filter' }],
  ['invalid', '{"title":"Pea soup","serves":"many"}'],
] as const)('ends with %s, and does not retry: %j', async (code, reply) => {
  const { run, calls } = start([reply]);
  const { error } = await collect(run);
  expect(error?.code).toBe(code);
  await expect(run.result).rejects.toBe(error);
  expect([calls.length, (await run.usage).totalTokens]).toEqual([1, 30]);
});

it('does not take a number that the token limit ended for a whole one', async () => {
  const { run } = start([{ text: '12', ending: 'length' }], { schema: z.number(), mode: 'prompt' });
  const { error, values } = await collect(run);
  expect([error?.code, values]).toEqual(['truncated', []]);
});

it("passes the parser's limits on, and aborts the request", async () => {
  const { run, calls } = start(['[[[[1]]]]'], { schema: undefined, limits: { depth: 2 } });
  await expect(run.result).rejects.toMatchObject({ code: 'limit' });
  expect(calls[0]!.options.abortSignal!.aborted).toBe(true);
});

it('lands issues on their fields in the browser', async () => {
  const schema = Dish.extend({ serves: z.int().refine(async (n) => n > 5, 'Too few.') });
  const store = createStreamStore({ schema: Dish });
  await store.consume(readStream(toResponse(start([answer], { schema }).run)));
  expect(store.getState().error?.code).toBe('invalid');
  expect(readField(store.fields.serves)).toMatchObject({ status: 'invalid', issue: 'Too few.' });
  expect(readField(store.fields.title).status).toBe('complete');
});

it('leaves no unhandled rejection if nobody awaits it', async () => {
  const unhandled = vi.fn();
  process.on('unhandledRejection', unhandled);
  await new Promise((ended) =>
    start([httpError(400)], {
      onEvent: ({ type }) => type === 'exception' && setTimeout(ended, 20),
    }),
  );
  process.off('unhandledRejection', unhandled);
  expect(unhandled).not.toHaveBeenCalled();
});

it('makes no call if its signal has already aborted', async () => {
  const { run, calls } = start([answer], { signal: AbortSignal.abort() });
  await expect(run.result).rejects.toMatchObject({ code: 'aborted' });
  expect(calls).toEqual([]);
});

it("hides an exception in the caller's code from the browser, and tries no fallback", async () => {
  const cause = new Error('Secret.');
  const prompt = vi.fn(() => {
    throw cause;
  });
  const { error } = await collect(
    start([answer], { prompt, fallback: [scripted(['']).model] }).run,
  );
  expect(error).toMatchObject({ code: 'server', cause });
  expect(error!.message).not.toContain('Secret');
  expect(prompt).toHaveBeenCalledOnce();
});

it.each([
  [{ model: undefined }, /model must be/],
  [{ model: 4 }, /model must be/],
  [{ prompt: '' }, /prompt must be/],
  [{ mode: 'auto' }, /mode must be/],
  [{ retry: -1 }, /retries must be/],
  [{ retry: { backoff: 'linear' } }, /backoff must be/],
  [{ timeout: 5 }, /timeout must be/],
  [{ fallback: 'gpt' }, /fallback must be a list/],
  [{ priority: 'high' }, /priority must be a number, not high/],
])('refuses %j at the call', (options, message) => {
  expect(() => start([answer], options as object)).toThrow(message);
});

describe('a wrapped root', () => {
  const schema = z.array(z.string());
  const list = ['first of all', 'second of all'];
  const json = JSON.stringify(list);

  it.each([
    `{"value":${json}}`,
    `\`\`\`json\n{ value: ${json} }\n\`\`\``,
    `Here is the "list" you wanted:\n{"value":${json}}`,
    `<think>${'Is "this" [right]? '.repeat(200)}</think>{"value":${json}}`,
    `{"note":"unasked","value":${json}}`,
    json,
  ])('streams however the model frames it (%#)', async (text) => {
    const { value, values, error } = await collect(start([text], { schema }).run);
    expect([error, value]).toEqual([undefined, list]);
    expect(values.every(Array.isArray)).toBe(true);
    expect(values.length).toBeGreaterThan(5);
  });

  it.each([
    [schema, `Sure: ${json}`, list],
    [z.array(Dish), `Sure:\n[${answer}]`, [dish]],
    [z.enum(['sweet', 'sour']), 'sour', 'sour'],
    [z.number(), '42', 42],
  ])('is understood without its wrapper (%#)', async (schema, text, expected) => {
    expect(await start([text], { schema }).run.result).toEqual(expected);
  });

  it('reports issues and repairs without the wrapper', async () => {
    const { run } = start(['{"value":["1","x"]}'], { schema: z.array(z.number()) });
    const { error, repairs } = await collect(run);
    expect([error?.issues?.map(({ path }) => path), repairs[0]?.path]).toEqual([['/1'], '/0']);
  });

  it('is invalid if the wrapper is empty', async () => {
    const { result } = start(['{}'], { schema: z.string() }).run;
    await expect(result).rejects.toMatchObject({ code: 'invalid' });
  });
});

describe('retries', () => {
  async function starts(script: Script[], options: Partial<GenerateOptions>) {
    fakeClock();
    const { run, calls } = start(script, options);
    await settle(run.usage);
    return calls.map(({ start }) => start);
  }

  it.each([
    [{ retries: 3, jitter: 0 }, [0, 500, 1500, 3500]],
    [{ retries: 3, jitter: 0, maxDelayMs: 600 }, [0, 500, 1100, 1700]],
    [{ backoff: 'constant', delayMs: 200, jitter: 0 } as const, [0, 200, 400]],
  ])('wait as in %j', async (retry, expected) => {
    expect(await starts([httpError(500)], { retry })).toEqual(expected);
  });

  it('are two by default, with jitter', async () => {
    const random = vi.spyOn(Math, 'random').mockReturnValue(0.8);
    expect(await starts([httpError(500)], {})).toEqual([0, 400, 1200]);
    random.mockRestore();
  });

  it('wait for Retry-After, in seconds or as a date', async () => {
    fakeClock();
    vi.setSystemTime(0);
    const replies = ['3', new Date(10_000).toUTCString()].map((wait) =>
      httpError(429, { 'retry-after': wait }),
    );
    const { run, calls } = start([...replies, answer]);
    await settle(run.result);
    expect(calls.map(({ start }) => start)).toEqual([0, 3000, 10_000]);
  });

  it('do not wait for an hour', async () => {
    expect(await starts([httpError(429, { 'retry-after': '3600' })], {})).toEqual([0]);
  });

  it('end when timeout.total runs out during a wait', async () => {
    fakeClock();
    const { run, calls } = start([httpError(500)], { timeout: { total: 100 } });
    await expect(settle(run.result)).rejects.toMatchObject({ code: 'timeout' });
    expect([calls.length, performance.now(), vi.getTimerCount()]).toEqual([1, 100, 0]);
  });

  it('follow a silence, even if the model ignores its signal', async () => {
    fakeClock();
    const { model } = scripted([answer]);
    vi.spyOn(model, 'doStream').mockReturnValueOnce(new Promise(() => {}));
    const run = generate({ model, schema: Dish, prompt: 'Cook.', timeout: { idle: 1000 } });
    expect(await settle(run.result)).toEqual(dish);
  });

  it('go through the fallbacks in order, and end with the last error', async () => {
    const refusing = scripted([{ text: '', ending: 'content-filter' }]);
    const down = scripted([httpError(503)]);
    const { run, calls } = start([httpError(401)], {
      retry: { delayMs: 0 },
      fallback: [refusing.model, down.model],
    });
    await expect(run.result).rejects.toMatchObject({ status: 503 });
    expect([calls, refusing.calls, down.calls].map(({ length }) => length)).toEqual([1, 1, 3]);
  });
});

describe('reask', () => {
  const wrong = '{"title":"Stew","serves":"many"}';

  it('shows the model its answer and the issues, and the browser only the new one', async () => {
    const { run, calls } = start([wrong, answer], { reask: true });
    const store = createStreamStore({ schema: Dish });
    await store.consume(readStream(toResponse(run)));
    expect(store.getState()).toMatchObject({ status: 'complete', value: dish });
    expect(readField(store.fields.serves).status).toBe('complete');
    expect(calls[1]!.prompt).toContain(`${wrong}\nThat answer has these faults:\n- /serves: `);
    expect((await run.usage).totalTokens).toBe(60);
  });

  it('stops after the number given', async () => {
    const { run, calls } = start([wrong], { reask: 2 });
    await expect(run.result).rejects.toMatchObject({ code: 'invalid' });
    expect(calls).toHaveLength(3);
  });
});
