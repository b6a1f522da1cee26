import { createAnthropic } from '@ai-sdk/anthropic';
import { createGoogleGenerativeAI } from '@ai-sdk/google';
import { createOpenAI } from '@ai-sdk/openai';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import type { Model } from '../src/request/sdk';
import { frame, frameAs } from './bodies';
import { faultsOf, type Api } from './rules';

export const APIS: Api[] = ['chat', 'responses', 'anthropic', 'gemini', 'compatible'];

/** Serves on loopback until the test ends, and gives the origin. */
export async function listen(
  answer: (request: IncomingMessage, body: string, response: ServerResponse) => unknown,
): Promise<string> {
  const server = createServer(async (request, response) =>
    answer(request, await readText(request), response),
  );
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export function modelFor(api: Api, settings: { baseURL: string; apiKey?: string }): Model {
  if (api === 'anthropic') return createAnthropic(settings)('claude-sonnet-4-5');
  if (api === 'gemini') return createGoogleGenerativeAI(settings)('gemini-2.5-flash');
  if (api !== 'compatible') return createOpenAI(settings)[api]('gpt-4o');
  const local = { name: 'local', supportsStructuredOutputs: true, includeUsage: true };
  return createOpenAICompatible({ ...settings, ...local })('small');
}

const PATHS: Record<Api, string> = {
  chat: '/v1/chat/completions',
  compatible: '/v1/chat/completions',
  responses: '/v1/responses',
  anthropic: '/v1/messages',
  gemini: '/v1/models/gemini-2.5-flash:streamGenerateContent?alt=sse',
};

export type Reply =
  /** A whole answer. */
  | string
  /** Part of an answer, and more bytes. Then the body ends, breaks or goes silent. */
  | { part: string; plus?: string; then: 'end' | 'break' | 'stall' }
  | { call: string; input: string }
  | { raw: string | Buffer }
  | { status: number; headers?: Record<string, string>; error?: object };

/**
 * A provider's real package, pointed at a server that gives `replies` in order and repeats the
 * last. A request that breaks the provider's rules fails the test.
 */
export async function provider(api: Api, ...replies: Reply[]) {
  const requests: { body: any; headers: IncomingMessage['headers']; closed: Promise<void> }[] = [];
  const faults: string[] = [];
  onTestFinished(() => expect(faults).toEqual([]));

  const origin = await listen(({ url, headers }, json, response) => {
    const body = JSON.parse(json);
    const reply = replies[Math.min(requests.length, replies.length - 1)]!;
    requests.push({ body, headers, closed: new Promise((end) => response.on('close', end)) });
    faults.push(...faultsOf(api, body), ...(url === PATHS[api] ? [] : [`unknown path ${url}`]));

    if (typeof reply === 'object' && 'status' in reply) {
      const { status, headers, error } = reply;
      const details = { type: 'failure', message: 'Secret detail.', ...error };
      response.writeHead(status, { 'content-type': 'application/json', ...headers });
      return response.end(JSON.stringify({ type: 'error', error: details }));
    }
    const id = `request-${requests.length}`;
    response.writeHead(200, { 'content-type': 'text/event-stream', 'x-request-id': id });
    if (typeof reply === 'string') return response.end(frame(api, body, reply));
    if ('call' in reply) return response.end(frameAs(api, reply.call, reply.input));
    if ('raw' in reply) return response.end(reply.raw);
    response.flushHeaders();
    response.write(frame(api, body, reply.part, false) + (reply.plus ?? ''), () => {
      if (reply.then === 'end') response.end();
      if (reply.then === 'break') response.destroy();
    });
  });
  return { model: modelFor(api, { baseURL: `${origin}/v1`, apiKey: 'test' }), requests, origin };
}
