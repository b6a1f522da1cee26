import { countTokens, decode, encode } from 'gpt-tokenizer';
import { beforeEach, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { collect } from '../../test/collect';
import { fakeClock, scripted, settle, shareOf, type Pace } from '../../test/scripted';
import { generate } from '../generate';
import { createLimiter } from '../limiter/limiter';
import { generateFields } from './generate-fields';
import type { FieldSettings, GenerateFieldsOptions } from './settings';

beforeEach(fakeClock);

const mapOf = <T>(names: string[], value: T) => Object.fromEntries(names.map((n) => [n, value]));
const schemaOf = (names: string[]) => z.object(mapOf(names, z.string()));

function start(fields: Record<string, FieldSettings>, more: Partial<GenerateFieldsOptions> = {}) {
  const names = Object.keys(fields);
  const { model, calls } = scripted(shareOf(mapOf(names, 'Some text.')), { msPerToken: 10 });
  const run = generateFields<unknown>({
    model,
    schema: schemaOf(names),
    prompt: 'Go.',
    fields,
    ...more,
  });
  return { run, calls, order: () => calls.map(({ field }) => field).join('') };
}

it('writes six equal fields in a quarter of the time of one call, the top one first', async () => {
  // One token each: a longer key would delay its field's first text.
  const names = ['summary', 'history', 'design', 'usage', 'care', 'review'];
  const whole = mapOf(
    names,
    'This kettle boils a litre of water in three minutes. '.repeat(5).trim(),
  );
  const pace: Pace = {
    msPerToken: 20,
    tokenize: (text) => encode(text).map((token) => decode([token])),
    usage: ({ prompt, options }, tokens) => [
      countTokens(prompt) + countTokens(JSON.stringify(options.responseFormat)),
      tokens.length,
    ],
  };
  const prompt = `Review this kettle from these notes. ${'It holds a litre and is made of steel. '.repeat(10)}`;
  const ask = {
    model: scripted(shareOf(whole), pace).model,
    schema: schemaOf(names),
    prompt,
    meta: true,
  };

  const one = await settle(collect(generate(ask)));
  const fields = { ...mapOf(names, {}), review: { priority: 1 } };
  const six = await settle(collect(generateFields({ ...ask, fields })));

  expect([one.value, six.value]).toEqual([whole, whole]);
  expect(six.meta.durationMs).toBeLessThanOrEqual(one.meta.durationMs / 4);
  expect(six.patches.find((p) => 'value' in p && p.path && p.value)?.path).toBe('/review');
  // The price: each call repeats the prompt.
  const extra = six.meta.usage.inputTokens - one.meta.usage.inputTokens;
  expect(extra).toBeGreaterThan(5 * countTokens(prompt));
  expect(extra).toBeLessThan(5 * (countTokens(prompt) + 50));
  console.info(`Prompt: ${countTokens(prompt)} tokens.`, { one: one.meta, six: six.meta });
});

it.each([
  ['its own concurrency', () => ({ concurrency: 1 })],
  ['a shared limiter', () => ({ limiter: createLimiter({ concurrency: 1 }) })],
])('starts higher priorities first under %s', async (_, limit) => {
  const { run, calls, order } = start(
    { a: {}, b: { priority: 1 }, c: { priority: 3 }, d: {} },
    limit(),
  );
  await settle(run.result);
  expect(order()).toBe('cbad');
  expect(calls.slice(1).map(({ start }) => start)).toEqual(
    calls.slice(0, -1).map(({ end }) => end),
  );
});

it('puts an important field first as soon as it is free to start', async () => {
  const { run, order } = start(
    { a: {}, b: {}, c: { priority: 1, after: ['a'] } },
    { concurrency: 1 },
  );
  await settle(run.result);
  expect(order()).toBe('acb');
});

it('waits only for what a field needs', async () => {
  const { run, calls } = start({ a: { select: ['b'] }, b: {}, c: { after: ['a'] }, d: {} });
  await settle(run.result);
  expect(calls.map(({ field, start }) => `${field}${start}`)).toEqual(['b0', 'd0', 'a60', 'c120']);
});

it('runs a deferred field last if there is no batcher', async () => {
  const { run, calls } = start({
    a: { priority: -1 },
    b: {},
    c: { after: ['b'] },
    d: { after: ['a'] },
  });
  const { meta } = await settle(collect(run));
  expect(calls.map(({ field, start }) => `${field}${start}`)).toEqual([
    'b0',
    'c60',
    'a120',
    'd180',
  ]);
  expect(meta.deferred).toBeUndefined();
});

it('cancels every call when it is stopped, and starts no more', async () => {
  const warning = vi.spyOn(process, 'emitWarning');
  const controller = new AbortController();
  const fields = { ...mapOf([...'abcdefghijkl'], {}), z: { after: ['a'] } };
  const { run, calls } = start(fields, { signal: controller.signal, concurrency: 12 });
  await vi.advanceTimersByTimeAsync(30);
  controller.abort();
  await expect(run.result).rejects.toMatchObject({ code: 'aborted' });
  expect(calls.map(({ options }) => options.abortSignal!.aborted)).toEqual(Array(12).fill(true));
  expect(warning).not.toHaveBeenCalled();
  warning.mockRestore();
});
