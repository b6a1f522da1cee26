// The real provider packages of hosts that serve other makers' models, on a scripted `fetch`.
import { createAmazonBedrock } from '@ai-sdk/amazon-bedrock';
import { createAnthropic } from '@ai-sdk/anthropic';
import { createAzure } from '@ai-sdk/azure';
import { createDeepSeek } from '@ai-sdk/deepseek';
import { createGoogleGenerativeAI } from '@ai-sdk/google';
import { createVertex } from '@ai-sdk/google-vertex';
import { createVertexAnthropic } from '@ai-sdk/google-vertex/anthropic';
import { createGroq } from '@ai-sdk/groq';
import { createMistral } from '@ai-sdk/mistral';
import { createOpenAI } from '@ai-sdk/openai';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { createOpenRouter } from '@openrouter/ai-sdk-provider';
import { EventStreamCodec } from '@smithy/eventstream-codec';
import { createGateway } from 'ai';
import type { Model } from '../src/request/sdk';
import { frame } from './bodies';
import { finishPart } from './scripted';

// Should a version ignore the client that `hosted` gives it, it must still not look for a cloud.
process.env.METADATA_SERVER_DETECTION = 'none';

const HOSTS = {
  openai: (settings: any) => createOpenAI(settings),
  openaiChat: (settings: any) => createOpenAI(settings).chat,
  anthropic: createAnthropic,
  google: createGoogleGenerativeAI,
  azure: (settings: any) => createAzure(settings).responses,
  azureChat: (settings: any) => createAzure(settings).chat,
  vertex: createVertex,
  vertexAnthropic: createVertexAnthropic,
  bedrock: createAmazonBedrock,
  gateway: createGateway,
  openrouter: createOpenRouter,
  groq: createGroq,
  deepseek: createDeepSeek,
  mistral: createMistral,
  compatible: (settings: any) =>
    createOpenAICompatible({ ...settings, name: 'local', supportsStructuredOutputs: true }),
};

export type Host = keyof typeof HOSTS;

export const events = (...list: (object | string)[]): Response =>
  new Response(
    list
      .map((each) => (typeof each === 'string' ? each : `data: ${JSON.stringify(each)}\n\n`))
      .join(''),
    { headers: { 'content-type': 'text/event-stream' } },
  );

/** A Chat Completions reply. */
export const chatReply = (content: string, finish_reason = 'stop'): Response =>
  events(
    { id: 'c', choices: [{ index: 0, delta: { role: 'assistant', content } }] },
    {
      id: 'c',
      choices: [{ index: 0, delta: {}, finish_reason }],
      usage: { prompt_tokens: 20, completion_tokens: 10, total_tokens: 30 },
    },
    'data: [DONE]\n\n',
  );

/** Bedrock's binary frames. A type that ends in `Exception` is sent as one. */
export function bedrockFrames(...frames: [type: string, payload: object][]): Buffer<ArrayBuffer> {
  const codec = new EventStreamCodec(
    (bytes) => Buffer.from(bytes).toString(),
    (text) => Buffer.from(text as string),
  );
  const encode = ([type, payload]: [string, object]) => {
    const kind = type.endsWith('Exception') ? 'exception' : 'event';
    const headers = {
      ':message-type': { type: 'string', value: kind },
      [`:${kind}-type`]: { type: 'string', value: type },
    } as const;
    return codec.encode({ headers, body: Buffer.from(JSON.stringify(payload)) });
  };
  return Buffer.concat(frames.map(encode));
}

function bedrockReply(request: any, text: string): Response {
  const name = request.toolConfig?.tools.at(-1).toolSpec.name;
  const block = { contentBlockIndex: 0 };
  const start = name && { toolUse: { toolUseId: 'call', name, input: {} } };
  return new Response(
    bedrockFrames(
      ['contentBlockStart', { ...block, start }],
      ['contentBlockDelta', { ...block, delta: name ? { toolUse: { input: text } } : { text } }],
      ['contentBlockStop', block],
      ['messageStop', { stopReason: name ? 'tool_use' : 'end_turn' }],
      ['metadata', { usage: { inputTokens: 20, outputTokens: 10, totalTokens: 30 } }],
    ),
  );
}

/** `text` as the answer to a request, in the format that its URL stands for. */
function answer(url: string, request: any, text: string): Response {
  if (url.includes('converse')) return bedrockReply(request, text);
  if (url.includes('language-model')) {
    const id = 'text';
    const parts = [
      { type: 'text-start', id },
      { type: 'text-delta', id, delta: text },
    ];
    return events(...parts, finishPart('stop', 20, 10));
  }
  if (url.includes('/responses')) return events(frame('responses', request, text));
  if (url.includes('GenerateContent')) return events(frame('gemini', request, text));
  if (!url.includes('/chat/')) return events(frame('anthropic', request, text));
  const call = request.tools?.[0].function;
  if (!call) return chatReply(text);
  const tool_calls = [
    { index: 0, id: 'call', type: 'function', function: { name: call.name, arguments: text } },
  ];
  return events({
    id: 'c',
    choices: [{ index: 0, delta: { content: '', tool_calls }, finish_reason: 'tool_calls' }],
  });
}

/** A model whose host gives `replies` in order and repeats the last. No socket is opened. */
export function hosted(host: Host, modelId: string, ...replies: (string | (() => Response))[]) {
  const requests: any[] = [];
  const settings = {
    apiKey: 'test',
    baseURL: 'http://127.0.0.1:9/v1',
    region: 'eu-west-1',
    project: 'test',
    location: 'global',
    // Without a client of its own, Google's library searches the machine and its cloud for one.
    googleAuthOptions: { authClient: { getAccessToken: async () => ({ token: 'test' }) } },
    async fetch(url: unknown, init: RequestInit) {
      const request = JSON.parse(String(init.body));
      const reply = replies[requests.push(request) - 1] ?? replies.at(-1)!;
      return typeof reply === 'string' ? answer(String(url), request, reply) : reply();
    },
  };
  const provider = HOSTS[host](settings as any) as (id: string) => Model;
  return { model: provider(modelId), requests };
}
