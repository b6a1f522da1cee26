import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { batchApi, type BatchScript, type Line, type Outcome } from '../../test/batch-api';
import { collect } from '../../test/collect';
import { hosted } from '../../test/hosts';
import { scripted } from '../../test/scripted';
import { generateFields } from '../fields/generate-fields';
import type { GenerateFieldsOptions } from '../fields/settings';
import { createOpenAIBatcher } from './batcher';

const schema = z.object({ name: z.string(), tags: z.array(z.string()) });
const itemOf = (line: Line) => /Item (\w+)/.exec(JSON.stringify(line.body))![1]!;
const tagged = (line: Line) => JSON.stringify({ tags: [itemOf(line)] });
const listed = (item: string) => ({ name: 'Now', tags: [item] });

/** Starts a run for each item, all on one batcher. */
async function start(
  items: string[],
  script: BatchScript,
  more: Partial<GenerateFieldsOptions<any>> = {},
  api: 'chat' | 'responses' = 'chat',
) {
  const { client, models, batches } = await batchApi(script);
  const onBatch = vi.fn();
  const limits = { maxRequests: items.length, maxWaitMs: 20, pollMs: 1 };
  const batcher = createOpenAIBatcher({ client, onBatch, ...limits });
  const runs = items.map((item) =>
    generateFields({
      model: scripted(['{"name":"Now"}']).model,
      schema,
      prompt: `Item ${item}`,
      fields: { tags: { priority: -1, model: models[api] } },
      retry: { delayMs: 0 },
      batcher,
      ...more,
    }),
  );
  return { runs, batches, onBatch, read: () => Promise.all(runs.map(collect)) };
}

it.each([
  ['chat', 'schema'],
  ['chat', 'tool'],
  ['responses', 'schema'],
  ['responses', 'tool'],
] as const)('gives each run its own result out of one %s batch, in %s mode', async (api, mode) => {
  const items = ['a', 'b', 'c'];
  const { read, batches, onBatch } = await start(items, { outcome: tagged }, { mode }, api);
  const results = await read();
  expect(results.map(({ value, error }) => error ?? value)).toEqual(items.map(listed));
  expect(results[0]!.meta).toMatchObject({ deferred: [], usage: { totalTokens: 60 } });
  expect([batches.length, onBatch.mock.calls]).toEqual([1, [['0']]]);
});

const http = (status_code: number, body: object) => ({ response: { status_code, body } });
const chat = (message: object, finish_reason: string) =>
  http(200, { choices: [{ message, finish_reason }] });

it.each<[string, Outcome, string?]>([
  ['model', http(400, { error: { message: 'Bad.' } })],
  ['model', { error: { code: 'invalid_request', message: 'Bad.' } }],
  ['model', undefined],
  ['model', http(200, {})],
  ['refusal', chat({ content: null, refusal: 'No.' }, 'stop')],
  ['truncated', chat({ content: '{"tags":["x' }, 'length')],
  ['expired', { error: { code: 'batch_expired', message: 'Late.' } }, 'expired'],
  ['expired', undefined, 'expired'],
  ['model', undefined, 'cancelled'],
])('fails one field alone, with %s (%#)', async (code, failure, status) => {
  const outcome = (line: Line) => (itemOf(line) === 'a' ? failure : tagged(line));
  const { read, batches } = await start(['a', 'b'], { outcome, status });
  const [a, b] = await read();
  expect(a!.error).toMatchObject({ code: 'invalid', path: '/tags', cause: { code } });
  expect(a).toMatchObject({ value: { name: 'Now' }, meta: { deferred: [] } });
  expect([b!.error, b!.value, batches.length]).toEqual([undefined, listed('b'), 1]);
});

it('puts a line that failed in passing into a later batch', async () => {
  const outcome = (line: Line, batch: number) =>
    itemOf(line) === 'a' && !batch ? http(500, { error: { message: 'Oops.' } }) : tagged(line);
  const { read, batches } = await start(['a', 'b'], { outcome });
  expect((await read()).map(({ value }) => value)).toEqual([listed('a'), listed('b')]);
  expect(batches.map(({ lines }) => lines.map(itemOf))).toEqual([['a', 'b'], ['a']]);
});

it('asks the fallback at once when a batch has expired', async () => {
  const fallback = [scripted(['{"tags":["spare"]}']).model];
  const { runs } = await start(
    ['a'],
    { outcome: () => undefined, status: 'expired' },
    { fallback },
  );
  expect(await runs[0]!.result).toEqual(listed('spare'));
});

it('keeps polling through an outage', async () => {
  const { runs, batches } = await start(['a'], { outcome: tagged, outages: 5 });
  expect([await runs[0]!.result, batches.length]).toEqual([listed('a'), 1]);
});

it('cancels a batch whose runs have stopped', async () => {
  const controller = new AbortController();
  const script = { outcome: tagged, status: 'in_progress' };
  const { runs, batches } = await start(['a'], script, { signal: controller.signal });
  await vi.waitUntil(() => batches[0]?.polls, 30_000);
  controller.abort();
  await expect(runs[0]!.result).rejects.toMatchObject({ code: 'aborted' });
  await vi.waitUntil(() => batches[0]!.cancelled, 30_000);
});

it('names the remedy for a model whose request it cannot send', async () => {
  const { model } = hosted('anthropic', 'claude-sonnet-4-5');
  const { runs } = await start(
    ['a'],
    { outcome: tagged },
    { fields: { tags: { priority: -1, model } } },
  );
  await expect(runs[0]!.result).rejects.toThrow(/a model from @ai-sdk\/openai/);
});

it('asks a model that hides its requests at once, and warns', async () => {
  const { model } = scripted(['{"tags":["a"]}']);
  const onEvent = vi.fn();
  const more = { fields: { tags: { priority: -1, model } }, onEvent };
  const { runs, batches } = await start(['a'], { outcome: tagged }, more);
  expect([await runs[0]!.result, batches]).toEqual([listed('a'), []]);
  const warnings = [expect.stringContaining('without a batch')];
  expect(onEvent).toHaveBeenCalledWith(expect.objectContaining({ warnings, deferred: false }));
});

it('tries again when the queue of batches is full', async () => {
  const { runs, batches } = await start(['a'], { outcome: tagged, queueFull: 2 });
  expect([await runs[0]!.result, batches.length]).toEqual([listed('a'), 3]);
});

it('takes no commentary for the answer', async () => {
  const say = (phase: string, tag: string) => ({
    type: 'message',
    phase,
    content: [{ type: 'output_text', text: JSON.stringify({ tags: [tag] }) }],
  });
  const body = { output: [say('commentary', 'soon'), say('final_answer', 'a')] };
  const outcome = () => ({ response: { status_code: 200, body } });
  const { runs } = await start(['a'], { outcome }, {}, 'responses');
  expect(await runs[0]!.result).toEqual(listed('a'));
});

it('names the version that it needs of a client without batches', () => {
  expect(() => createOpenAIBatcher({ client: { files: {} } as never })).toThrow(/4\.34 or later/);
});
