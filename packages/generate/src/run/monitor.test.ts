import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { beforeEach, expect, it, vi } from 'vitest';
import { collect } from '../../test/collect';
import { Dish } from '../../test/schemas';
import { fakeClock, httpError, scripted, settle, type Script } from '../../test/scripted';
import { generate } from '../generate';
import type { GenerateOptions } from './options';
import type { GenerateEvent } from '../telemetry/events';
import { toUsage } from '../telemetry/usage';

beforeEach(fakeClock);

const prices = { input: 2, output: 10 };
const usage = { inputTokens: 20, outputTokens: 10, totalTokens: 30, cost: 0.00014 };
/** Its title starts in the fourth token of three characters. */
const answer = '{"title":"SECRET soup","serves":4,}';

async function watch(script: Script[], options: Partial<GenerateOptions> = {}) {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  const events: GenerateEvent[] = [];
  const run = generate({
    model: scripted(script, { msPerToken: 10 }).model,
    schema: Dish,
    prompt: 'A SECRET dish.',
    retry: { delayMs: 100, jitter: 0 },
    onEvent: (event) => events.push(event),
    tracer: provider.getTracer('test'),
    ...options,
  });
  const read = await settle(collect(run));
  const spans = exporter
    .getFinishedSpans()
    .map(({ name, attributes, events, status }) => ({ name, attributes, events, status }));
  return { ...read, run, events, spans };
}

it('tells of each step, with times, tokens and cost', async () => {
  const { events, run } = await watch([httpError(500), answer], { prices });
  expect(events).toMatchObject([
    { type: 'start', provider: 'scripted', model: 'scripted-1', elapsedMs: 0 },
    { type: 'attempt', attempt: 1, mode: 'schema' },
    { type: 'attempt', attempt: 2, after: { code: 'model', status: 500 }, elapsedMs: 100 },
    { type: 'repair', attempt: 2, kind: 'trailing-comma' },
    {
      type: 'stop',
      attempts: 2,
      timeToFirstTokenMs: 110,
      timeToFirstFieldMs: 140,
      durationMs: 220,
      usage,
    },
  ]);
  expect(await run.usage).toEqual(usage);
});

it('makes one OpenTelemetry span, which records a failure', async () => {
  const { spans, events } = await watch([{ text: '{"ti', ending: 'length' }], { prices });
  expect(events.at(-1)).toMatchObject({ type: 'exception', error: { code: 'truncated' }, usage });
  expect(spans).toMatchObject([
    {
      name: 'chat scripted-1',
      status: { code: 2 },
      attributes: {
        'gen_ai.request.model': 'scripted-1',
        'gen_ai.usage.input_tokens': 20,
        'fieldstream.cost': usage.cost,
        'error.type': 'truncated',
      },
    },
  ]);
});

it('records no prompt or output unless asked to', async () => {
  const script = ['{"SECRET":1,"title":"SECRET","serves":"SECRET"}'];
  const quiet = await watch(script, { reask: 1 });
  expect(quiet.events.map(({ type }) => type)).toContain('repair');
  expect(JSON.stringify([quiet.events, quiet.spans])).not.toContain('SECRET');

  const { events, spans } = await watch(script, { recordText: true });
  expect(events[1]).toMatchObject({ prompt: expect.stringContaining('A SECRET dish.') });
  expect(events.at(-1)).toMatchObject({ output: script[0] });
  expect(spans[0]!.attributes['fieldstream.output']).toBe(script[0]);
});

it('sends usage to the browser only with meta', async () => {
  expect((await watch([answer], { prices })).metas).toEqual([]);
  expect((await watch([answer], { prices, meta: true })).meta).toEqual({
    usage,
    timeToFirstTokenMs: 10,
    timeToFirstFieldMs: 40,
    durationMs: 120,
  });
});

it('prices each model apart, and gives no cost if one has no price', async () => {
  const fallback = [scripted([answer], { name: 'spare' }).model];
  const cost = async (prices: GenerateOptions['prices']) =>
    (await (await watch(['No.'], { fallback, prices })).run.usage).cost;
  expect(await cost({ 'scripted-1': prices, 'spare-1': { input: 1, output: 1 } })).toBeCloseTo(
    17e-5,
    9,
  );
  expect(await cost({ 'spare-1': prices })).toBeUndefined();
});

it('prices cached input apart', () => {
  const reported = { input: 1e6, cachedInput: 5e5, output: 0 };
  expect(toUsage(reported, { ...prices, cachedInput: 1 }).cost).toBe(1.5);
});

it('survives a listener that throws', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { error } = await watch([answer], { onEvent: () => JSON.parse('') });
  expect([error, logged.mock.calls.length]).toEqual([undefined, 4]);
  logged.mockRestore();
});
