import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import Anthropic from '@anthropic-ai/sdk';
import { GoogleGenAI } from '@google/genai';
import OpenAI from 'openai';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { BODIES, type Script } from '../../../../test/providers';
import { each, read, readText } from '../../../../test/wire';
import { parseStream, type TextSource } from '../../../parse';

let body = '';
/** Set to leave the response open. It is called when the client hangs up. */
let stalled: (() => void) | undefined;
let baseURL = '';
const server = createServer((_, response) => {
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write(body);
  if (stalled) response.on('close', stalled);
  else response.end();
});
beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => void server.close().closeAllConnections());

const [apiKey, model] = ['none', 'scripted'];
const messages = [{ role: 'user' as const, content: 'Plan a trip.' }];
const openai = () => new OpenAI({ baseURL, apiKey });
const claude = () => new Anthropic({ baseURL, apiKey }).messages;
const chat = () => openai().chat.completions.create({ model, messages, stream: true });
const responses = () => openai().responses.create({ model, input: 'Plan.', stream: true });
const anthropic = () => claude().create({ model, messages, max_tokens: 9, stream: true });

// The return type shows that each client's stream is a TextSource as it is.
const clients: [string, keyof typeof BODIES, () => Promise<TextSource>][] = [
  ['chat.completions.create', 'OpenAI Chat', chat],
  [
    'chat.completions.stream',
    'OpenAI Chat',
    async () => openai().chat.completions.stream({ model, messages }),
  ],
  ['responses.create', 'OpenAI Responses', responses],
  ['messages.create', 'Anthropic', anthropic],
  ['messages.stream', 'Anthropic', async () => claude().stream({ model, messages, max_tokens: 9 })],
  [
    'generateContentStream',
    'Gemini',
    () =>
      new GoogleGenAI({ apiKey, httpOptions: { baseUrl: baseURL } }).models.generateContentStream({
        model,
        contents: 'Plan.',
      }),
  ],
];

const text = ['{"city":"Por', 'to"}'];

describe.each(clients)('the chunks of %s', (name, provider, call) => {
  function play(script: Script) {
    body = BODIES[provider](script);
    return call();
  }

  it('give the text as it grows, without the reasoning', async () => {
    const { values, error } = await readText(await play({ reasoning: ['{"a":1}'], text }));
    expect([error, values[0], values.at(-1)]).toEqual([
      undefined,
      { city: 'Por' },
      { city: 'Porto' },
    ]);
  });

  it("give a tool's input, to a reader of patches too", async () => {
    const source = await play({ calls: [{ name: 'plan', pieces: text }] });
    expect((await read(source, { tool: 'plan' })).value).toEqual({ city: 'Porto' });
  });

  it.each([
    ['length', 'truncated'],
    ['filter', 'refusal'],
    ['error', 'model'],
  ] as const)('that end with %s fail with %s', async (ending, code) => {
    // Google's client knows an error only if it comes in a network chunk of its own.
    const pieces = name === 'generateContentStream' && ending === 'error' ? [] : text.slice(0, 1);
    const { error } = await readText(await play({ text: pieces, ending }));
    expect(error?.code).toBe(code);
  });
});

it.each([
  ['OpenAI Chat', chat],
  ['OpenAI Responses', responses],
  ['Anthropic', anthropic],
] as const)('reads the lines of toReadableStream() for %s', async (provider, call) => {
  body = BODIES[provider]({ text });
  const response = new Response((await call()).toReadableStream());
  expect(await readText(response)).toMatchObject({ value: { city: 'Porto' }, error: undefined });
});

it.each([
  ['OpenAI Chat', chat],
  ['Anthropic', anthropic],
] as const)('hangs up on a stalled request to %s when it is left', async (provider, call) => {
  body = BODIES[provider]({ text }).split('to\\"')[0]!;
  const closed = new Promise<void>((resolve) => (stalled = resolve));
  const events = parseStream(await call())[Symbol.asyncIterator]();
  await events.next();
  const waiting = events.next();
  await new Promise((resolve) => setTimeout(resolve));
  await events.return!();
  await closed;
  stalled = undefined;
  expect((await waiting).done).toBe(true);
});

it("leaves a helper's own final result to be had", async () => {
  body = BODIES.Anthropic({ text });
  const stream = claude().stream({ model, messages, max_tokens: 9 });
  await readText(stream);
  expect(await stream.finalText()).toBe(text.join(''));
});

it('names the remedy for objects of another kind', async () => {
  for (const reader of [readText, read]) {
    const { error } = await reader(each([{ city: 'Por' }]) as never);
    expect(error?.message).toMatch(/fromSnapshots/);
  }
});
