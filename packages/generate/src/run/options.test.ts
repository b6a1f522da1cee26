import { createOpenAI } from '@ai-sdk/openai';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { expect, it, onTestFinished, vi } from 'vitest';
import { hosted } from '../../test/hosts';
import { provider } from '../../test/loopback';
import { dish, Dish } from '../../test/schemas';
import { httpError, scripted, shareOf } from '../../test/scripted';
import { generateFields } from '../fields/generate-fields';
import { generate } from '../generate';
import { createLimiter } from '../limiter/limiter';
import { previewRequest } from '../preview';
import { sdkMajor } from '../request/sdk';
import type { GenerateEvent } from '../telemetry/events';

const answer = JSON.stringify(dish);
const ask = { model: scripted([answer]).model, schema: Dish, prompt: 'Cook.' };

it.each([
  [{ temprature: 1 }, /"temprature" is not an option/],
  [{ maxTokens: 9 }, /maxOutputTokens in place of maxTokens/],
  [{ abortSignal: AbortSignal.abort() }, /signal in place of abortSignal/],
  [{ maxRetries: 0 }, /retry in place of maxRetries/],
  [{ retry: { attempts: 5 } }, /retry takes retries, .* not attempts/],
  [{ timeout: { chunkMs: 9 } }, /total and idle, not chunkMs/],
  [{ model: { ...ask.model, specificationVersion: 'v1' } }, /version for ai \d/],
])('refuses %j, and says what to use', (options, message) => {
  expect(() => generate({ ...ask, ...(options as object) })).toThrow(message);
});

it("passes streamText's options on", async () => {
  const onFinish = vi.fn();
  await generate({ ...ask, onFinish, ...({ unset: undefined } as object) }).result;
  expect(onFinish.mock.calls).toMatchObject([[{ text: answer }]]);
});

it('takes the options and models of ai 7 there, and names that version elsewhere', async () => {
  const options = { ...ask, model: hosted('openai', 'gpt-5').model, reasoning: 'low' };
  if (sdkMajor() === 7) {
    expect((await previewRequest(options)).body).toMatchObject({ reasoning: { effort: 'low' } });
  } else {
    expect(() => generate(options)).toThrow(/reasoning needs ai 7/);
    const model = { ...ask.model, specificationVersion: 'v4' } as never;
    expect(() => generate({ ...ask, model })).toThrow(/package for ai 7/);
  }
});

it('runs a model that was made for ai 5, in any major', async () => {
  const run = generate({ ...ask, model: scripted([answer], { major: 5 }).model });
  expect([await run.result, (await run.usage).totalTokens]).toEqual([dish, 30]);
});

it("fails with server on messages that are none, since that is the caller's fault", async () => {
  const { result } = generate({ ...ask, prompt: [{ role: 'user', content: 7 }] as never });
  await expect(result).rejects.toMatchObject({ code: 'server' });
});

it("logs the provider's warnings, and puts them on the last event and the preview", async () => {
  const logged = vi.fn();
  vi.stubGlobal('AI_SDK_LOG_WARNINGS', logged);
  onTestFinished(() => void vi.unstubAllGlobals());
  const { origin } = await provider('compatible', answer);
  const model = createOpenAICompatible({ name: 'local', baseURL: `${origin}/v1` })('small');
  const events: GenerateEvent[] = [];
  await generate({ ...ask, model, onEvent: (event) => events.push(event) }).result;
  const warnings = [expect.stringMatching(/^unsupported responseFormat: .*structuredOutputs/)];
  expect(events.at(-1)).toMatchObject({ type: 'stop', warnings });
  expect(JSON.stringify(logged.mock.calls)).toContain('structuredOutputs');
  expect(await previewRequest({ ...ask, model })).toMatchObject({ warnings });
});

it.each([
  ['openai', 'gpt-4o', 'openai'],
  ['azureChat', 'mine', 'azure.ai.openai'],
  ['anthropic', 'claude-sonnet-4-5', 'anthropic'],
  ['google', 'gemini-2.5-flash', 'gcp.gemini'],
  ['vertex', 'gemini-2.5-flash', 'gcp.vertex_ai'],
  ['vertexAnthropic', 'claude-sonnet-4-5', 'gcp.vertex_ai'],
  ['bedrock', 'amazon.nova-pro-v1:0', 'aws.bedrock'],
  ['mistral', 'mistral-small', 'mistral_ai'],
  ['groq', 'llama', 'groq'],
  ['deepseek', 'deepseek-chat', 'deepseek'],
  ['gateway', 'xai/grok-4', 'x_ai'],
  ['compatible', 'qwen3', 'local'],
] as const)(
  "names %s serving %s as %s on a span, beside the caller's own words",
  async (host, id, known) => {
    const span = { addEvent: vi.fn(), setAttributes: vi.fn(), setStatus: vi.fn(), end: vi.fn() };
    const startSpan = vi.fn(() => span);
    const onEvent = vi.fn();
    const own = { name: 'plan-dinner', attributes: { 'app.table': 12 } };
    await generate({
      ...ask,
      ...own,
      model: hosted(host, id, answer).model,
      tracer: { startSpan },
      onEvent,
    }).result;
    const provider = { 'gen_ai.provider.name': known };
    expect(startSpan.mock.calls).toMatchObject([
      [own.name, { attributes: { ...provider, ...own.attributes } }],
    ]);
    expect(span.setAttributes.mock.calls).toMatchObject([[provider]]);
    expect(onEvent.mock.lastCall).toMatchObject([own]);
  },
);

function watchedLimiter() {
  const limiter = createLimiter();
  return { limiter, acquire: vi.spyOn(limiter, 'acquire'), pause: vi.spyOn(limiter, 'pause') };
}

it("uses the limiter for every API of its account, and not for another's server", async () => {
  const { limiter, acquire } = watchedLimiter();
  const fetch = async () => Response.json({ error: { message: 'No.' } }, { status: 400 });
  const own = createOpenAI({ apiKey: 'test', baseURL: 'http://127.0.0.1:9/v1', fetch });
  const other = createOpenAI({ apiKey: 'test', baseURL: 'http://127.0.0.1:19/v1', fetch });
  await generate({
    ...ask,
    model: own('gpt-5'),
    fallback: [own.chat('gpt-4o'), other('qwen3')],
    limiter,
  }).usage;
  expect(acquire).toHaveBeenCalledTimes(2);
});

it('is not paused by a 429 for a field at another provider', async () => {
  const { limiter, acquire, pause } = watchedLimiter();
  const busy = scripted([httpError(429, { 'retry-after': '30' })], { name: 'other' });
  const { model } = scripted(shareOf(dish));
  await generateFields({
    ...ask,
    model,
    fields: { title: { model: busy.model } },
    retry: 0,
    limiter,
  }).usage;
  expect([acquire.mock.calls.length, pause.mock.calls.length, busy.calls.length]).toEqual([
    1, 0, 1,
  ]);
});
