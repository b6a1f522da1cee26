import { experimental_createMCPClient as createMCPClient } from '@ai-sdk/mcp';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { hasToolCall, stepCountIs, tool, type ToolSet } from 'ai';
import { createStreamStore, readField, readStream } from 'fieldstream';
import { toResponse } from 'fieldstream/server';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { collect } from '../../test/collect';
import { hosted } from '../../test/hosts';
import { APIS, listen, provider } from '../../test/loopback';
import { dish, Dish } from '../../test/schemas';
import { fakeClock, httpError, scripted, settle, type Script } from '../../test/scripted';
import { createBatcher } from '../batch/batcher';
import { generateFields } from '../fields/generate-fields';
import { generate } from '../generate';
import { createLimiter } from '../limiter/limiter';
import { previewRequest } from '../preview';
import type { GenerateOptions } from '../run/options';

const answer = JSON.stringify(dish);
const look = (item = 'peas', text = '') =>
  ({ text, calls: [['pantry', JSON.stringify({ item })]] }) as Script;

function pantry(
  execute: (input: { item: string }) => unknown = ({ item }) => `Plenty of ${item}.`,
) {
  const used = vi.fn(execute);
  const tools: ToolSet = {
    pantry: tool({ inputSchema: z.object({ item: z.string() }), execute: used }),
  };
  return { used, tools };
}

function start(script: Script[], options: Partial<GenerateOptions> = {}) {
  const { model, calls } = scripted(script);
  const { used, tools } = pantry();
  const settings = {
    schema: Dish,
    prompt: 'Cook.',
    retry: { delayMs: 0 },
    stopWhen: stepCountIs(5),
  };
  const results = () =>
    calls.map(({ options }) => options.prompt.filter(({ role }) => role === 'tool').length);
  return { run: generate({ model, tools, ...settings, ...options }), calls, used, results };
}

describe.each(APIS)('%s on loopback', (api) => {
  it.each(['schema', 'tool'] as const)(
    'looks up, then streams its answer in %s mode',
    async (mode) => {
      const { model, requests } = await provider(
        api,
        { call: 'pantry', input: '{"item":"peas"}' },
        answer,
      );
      const { run, used } = start([], { model, mode });
      const { value, values } = await collect(run);
      expect([value, await run.result, (await run.usage).totalTokens]).toEqual([dish, dish, 60]);
      expect(used.mock.calls.map(([input]) => input)).toEqual([{ item: 'peas' }]);
      expect(JSON.stringify(values)).not.toContain('item');
      expect(JSON.stringify(requests[1]!.body)).toContain('Plenty of peas.');
    },
  );
});

it.each([
  ['openai', 'gpt-4o', 'schema'],
  ['google', 'gemini-3-flash', 'schema'],
  ['google', 'gemini-2.5-flash', 'prompt'],
  ['groq', 'llama', 'prompt'],
  ['compatible', 'qwen3', 'prompt'],
] as const)('leaves %s serving %s free to call a tool, in %s mode', async (host, id, mode) => {
  const { tools } = pantry();
  const shown = await previewRequest({
    model: hosted(host, id).model,
    schema: Dish,
    prompt: 'Cook.',
    tools,
  });
  expect([shown.mode, !!shown.call.responseFormat]).toEqual([mode, mode === 'schema']);
  expect(JSON.stringify(shown.body)).toMatch(/^(?=.*pantry)(?=.*serves)/);
});

it('takes back what the model wrote before a call', async () => {
  const cut = { text: 'Let me think', ending: 'length' } as const;
  const store = createStreamStore({ schema: Dish });
  await store.consume(readStream(toResponse(start([look('peas', '{"title":"Guess"}'), cut]).run)));
  expect(readField(store.fields.title).value).toBeUndefined();
});

it('lets the model see that a tool threw', async () => {
  const { tools } = pantry(() => Promise.reject(new Error('Door stuck.')));
  const { run, calls } = start([look(), answer], { tools });
  expect(await run.result).toEqual(dish);
  expect(JSON.stringify(calls[1]!.options.prompt)).toContain('Door stuck.');
});

it.each([undefined, stepCountIs(2), hasToolCall('pantry')])(
  'says so if the steps end before the answer (%#)',
  async (stopWhen) => {
    const { result } = start([look()], { stopWhen }).run;
    await expect(result).rejects.toMatchObject({
      code: 'truncated',
      message: expect.stringContaining('stopWhen'),
    });
  },
);

describe('a new attempt', () => {
  it.each<Script>([httpError(503), { text: '{"title":"P', ending: 'error' }, '', '{"title":1}'])(
    'goes on from the results so far (%#)',
    async (fault) => {
      const { run, used, results } = start([look(), fault, answer], { reask: 1 });
      expect([await run.result, used.mock.calls.length, results()]).toEqual([dish, 1, [0, 1, 1]]);
    },
  );

  it('hands the results to a fallback, and replays a call that it repeats', async () => {
    const spare = scripted([look(), look('leeks'), answer]);
    const { run, used } = start([look(), httpError(400)], { fallback: [spare.model] });
    expect(await run.result).toEqual(dish);
    expect(used.mock.calls.map(([{ item }]) => item)).toEqual(['peas', 'leeks']);
    expect(JSON.stringify(spare.calls[1]!.options.prompt).match(/Plenty of peas/g)).toHaveLength(2);
  });

  it.each([
    [1, 1],
    [5, 0],
  ])('warns only if it runs a tool whose result it never saw (%i steps)', async (steps, count) => {
    const warnings: string[] = [];
    const { run, used } = start([look(), httpError(400)], {
      stopWhen: stepCountIs(steps),
      fallback: [scripted([look('Peas'), answer]).model],
      onEvent: (event) => void ('warnings' in event && warnings.push(...event.warnings!)),
    });
    await run.usage;
    expect(used).toHaveBeenCalledTimes(2);
    expect(warnings.filter((text) => text.includes('"pantry" runs again'))).toHaveLength(count);
  });

  it('replays the last thing that a tool yielded', async () => {
    const { tools, used } = pantry(async function* () {
      yield 'Looking.';
      yield 'Found.';
    });
    const { run, calls } = start([look(), httpError(503), look(), answer], { tools });
    await run.result;
    expect(JSON.stringify(calls[3]!.options.prompt).match(/Found\./g)).toHaveLength(2);
    expect(used).toHaveBeenCalledOnce();
  });

  it('counts the steps before it, for stopWhen and prepareStep', async () => {
    const numbers: number[] = [];
    const { run, used } = start([look('a'), httpError(503), look('b'), look('c')], {
      stopWhen: stepCountIs(2),
      prepareStep: ({ stepNumber }) => void numbers.push(stepNumber),
    });
    await expect(run.result).rejects.toMatchObject({ code: 'truncated' });
    expect([numbers, used.mock.calls.length]).toEqual([[0, 1, 1], 2]);
  });
});

it('runs a call again that the model repeats by itself', async () => {
  const { run, used } = start([look(), look(), answer]);
  await run.result;
  expect(used).toHaveBeenCalledTimes(2);
});

it("takes a slow tool for no silence, and holds no limiter's slot meanwhile", async () => {
  fakeClock();
  const limiter = createLimiter({ concurrency: 1 });
  const acquire = vi.spyOn(limiter, 'acquire');
  const { tools } = pantry(async () => {
    (await limiter.acquire()).release();
    return new Promise((resolve) => setTimeout(resolve, 5000, 'Plenty.'));
  });
  const { run } = start([look(), answer], { tools, limiter, timeout: { idle: 100 }, retry: 0 });
  expect([await settle(run.result), acquire.mock.calls.length]).toEqual([dish, 3]);
});

it('aborts a running tool when the run is stopped', async () => {
  const controller = new AbortController();
  let signal: AbortSignal | undefined;
  const { tools } = pantry((...[, context]: any[]) => {
    signal = context.abortSignal;
    controller.abort();
    return new Promise(() => {});
  });
  const { result } = start([look()], { tools, signal: controller.signal }).run;
  await expect(result).rejects.toMatchObject({ code: 'aborted' });
  expect(signal!.aborted).toBe(true);
});

it('refuses tools for a field that waits in a batch', () => {
  const options = {
    model: scripted([]).model,
    schema: Dish,
    prompt: 'Cook.',
    tools: pantry().tools,
  };
  const batcher = createBatcher({ send: async () => [] });
  expect(() =>
    generateFields({ ...options, batcher, fields: { title: { priority: -1 } } }),
  ).toThrow(/cannot run tools/);
});

// The recipe in docs/generate.md.
it('takes its tools from an MCP server', async () => {
  const asked: string[] = [];
  const origin = await listen(async (request, body, response) => {
    const server = new McpServer({ name: 'pantry', version: '1.0.0' });
    server.registerTool('pantry', { inputSchema: { item: z.string() } }, ({ item }) => {
      asked.push(item);
      return { content: [{ type: 'text', text: `Two bags of ${item}.` }] };
    });
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
    await server.connect(transport);
    await transport.handleRequest(request, response, body ? JSON.parse(body) : undefined);
  });
  const call = { call: 'pantry', input: '{"item":"peas"}' };
  const { model, requests } = await provider('responses', call, { status: 503 }, answer);

  const mcp = await createMCPClient({ transport: { type: 'http', url: `${origin}/mcp` } });
  const run = generate({
    model,
    schema: Dish,
    prompt: 'Cook with what there is.',
    tools: (await mcp.tools()) as ToolSet,
    stopWhen: stepCountIs(5),
    sendActivity: true,
    retry: { delayMs: 0 },
  });
  const closed = run.usage.then(() => mcp.close());

  const { value, activity } = await collect(run);
  await closed;
  expect([value, asked, activity]).toEqual([dish, ['peas'], [{ tool: 'pantry' }, { tool: null }]]);
  expect(JSON.stringify(requests[2]!.body)).toContain('Two bags of peas.');
});
