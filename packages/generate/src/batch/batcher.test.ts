import { sleep } from '@fieldstream/core';
import { createStreamStore, readField, readStream } from 'fieldstream';
import { createStreamHandler } from 'fieldstream/server';
import { beforeEach, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { collect } from '../../test/collect';
import { fakeClock, scripted, settle, shareOf } from '../../test/scripted';
import { generateFields } from '../fields/generate-fields';
import { createBatcher, type BatcherOptions, type BatchRequest } from './batcher';

const HOUR = 3_600_000;
beforeEach(fakeClock);

/** A batcher that answers in reverse order, and notes each batch as `ids@time`. */
function echoing(options: Partial<BatcherOptions>) {
  const sent: string[] = [];
  const batcher = createBatcher({
    async send(requests) {
      sent.push(`${requests.map(({ id }) => id).join('')}@${performance.now()}`);
      return requests.map(({ id }) => ({ id, text: id })).reverse();
    },
    ...options,
  });
  const add = (id: string, more?: Partial<BatchRequest>, signal = new AbortController().signal) =>
    batcher.add(
      { id, fields: [], provider: 'p', modelId: 'm', call: { prompt: [] }, ...more },
      signal,
    );
  return { batcher, add, sent };
}

it('flushes on count, and the rest on time', async () => {
  const { add, sent } = echoing({ maxRequests: 2, maxWaitMs: 1000 });
  const results = await settle(Promise.all([...'abc'].map((id) => add(id))));
  expect(results).toEqual([...'abc'].map((id) => ({ id, text: id })));
  expect(sent).toEqual(['ab@0', 'c@1000']);
});

it('flushes before a batch would outgrow its size, counted in bytes', async () => {
  const { add, sent } = echoing({ maxBytes: 7000, maxWaitMs: 1000 });
  await settle(Promise.all([...'abc'].map((id) => add(id, { body: { text: '語'.repeat(1000) } }))));
  expect(sent).toEqual(['ab@0', 'c@1000']);
});

it('keeps models apart, and flushes by hand', async () => {
  const { add, sent, batcher } = echoing({});
  const results = [add('a'), add('b', { modelId: 'other' }), add('c')];
  batcher.flush();
  await Promise.all(results);
  expect([sent, vi.getTimerCount()]).toEqual([['ac@0', 'b@0'], 0]);
});

it('fails a request that send leaves out or throws for', async () => {
  const error = new Error('Down.');
  const send = vi.fn().mockResolvedValueOnce([]).mockRejectedValueOnce(error);
  const { add } = echoing({ send, maxRequests: 1 });
  expect(await add('a')).toEqual({ id: 'a', error: expect.any(Error) });
  expect(await add('b')).toEqual({ id: 'b', error });
});

it('drops a stopped request, and aborts a batch only when nobody waits for it', async () => {
  const send = vi.fn<BatcherOptions['send']>(() => new Promise(() => {}));
  const { add, batcher } = echoing({ send });
  const stops = [...'abc'].map((id) => {
    const controller = new AbortController();
    add(id, {}, controller.signal).catch(() => {});
    return () => controller.abort();
  });
  stops[0]!();
  batcher.flush();
  const [requests, { signal }] = send.mock.calls[0]!;
  stops[1]!();
  expect([requests.map(({ id }) => id), signal.aborted]).toEqual([['b', 'c'], false]);
  stops[2]!();
  expect(signal.aborted).toBe(true);
});

const schema = z.object({ name: z.string(), tags: z.array(z.string()), blurb: z.string() });
const whole = { name: 'Kettle', tags: ['steel'], blurb: 'A steel kettle.' };

function listing(batchMs: number, signal?: AbortSignal) {
  const batcher = createBatcher({
    maxWaitMs: 0,
    async send(requests) {
      await sleep(batchMs);
      const usage = { inputTokens: 100, outputTokens: 0 };
      return requests.map(({ id }) => ({ id, text: JSON.stringify(whole), usage }));
    },
  });
  return generateFields({
    model: scripted(shareOf(whole), { msPerToken: 100 }).model,
    schema,
    prompt: 'A kettle.',
    fields: { tags: { priority: -1 }, blurb: { select: ['tags'] } },
    prices: { input: 0, output: 0, batch: { input: 1e6, output: 0 } },
    timeout: { idle: 1000 },
    concurrency: 1,
    batcher,
    signal,
  });
}

it('lists what waits for a batch in meta, and prices it as a batch', async () => {
  const { metas, meta, value } = await settle(collect(listing(HOUR)));
  const lists = metas.map(({ deferred }) => deferred).filter(Boolean);
  expect(lists).toEqual([['tags', 'blurb'], ['blurb'], []]);
  expect([value, meta.usage.cost]).toEqual([whole, 100]);
});

it('delivers a deferred field on a resumable stream that nobody followed meanwhile', async () => {
  const start = vi.fn((_: unknown, { signal }: { signal: AbortSignal }) =>
    listing(HOUR / 3, signal),
  );
  const handler = createStreamHandler({ start });
  const url = 'http://localhost/listing';
  const headers = { 'content-type': 'application/json' };
  const first = await handler(new Request(url, { method: 'POST', headers, body: '{}' }));

  const early = createStreamStore({ schema });
  const left = new AbortController();
  const body = first.body!.pipeThrough(new TransformStream(), { signal: left.signal });
  const reading = early.consume(readStream(new Response(body, first)));
  await settle(sleep(5000));
  expect(readField(early.fields.name).status).toBe('complete');
  expect(readField(early.fields.tags).status).toBe('pending');
  expect(early.getState().meta.deferred).toContain('tags');
  left.abort();
  await settle(reading);

  // Far longer than the grace and the ttl.
  await settle(sleep(HOUR / 3 + 60_000));
  const late = createStreamStore({ schema });
  const id = first.headers.get('fieldstream-id');
  await settle(late.consume(readStream(await handler(new Request(`${url}?stream=${id}`)))));
  expect(late.getState()).toMatchObject({
    status: 'complete',
    value: whole,
    meta: { deferred: [] },
  });
  expect(start).toHaveBeenCalledOnce();
});
