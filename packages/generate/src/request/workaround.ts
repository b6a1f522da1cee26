// What the AI SDK has no public way to do: see a request's body, or change it.
//
// Its provider packages all keep `fetch` in a `config` property, which is not part of their public
// types. Nothing else in Fieldstream touches it. Each function here gives undefined for a model
// without it, such as a mock or one wrapped in middleware, and its caller goes on without.
import { isObject, valueAt, type Json, type JsonObject } from '@fieldstream/core';
import type { ModelRequest } from './request';
import type { Model } from './sdk';
import { describeWarning } from './warnings';

type Fetch = (url: string | URL | Request, init?: RequestInit) => Promise<Response>;

interface Config {
  fetch?: Fetch;
  headers?: () => Record<string, string>;
  baseURL?: string;
  url?(request: { modelId: string; path: string }): string;
}

const configOf = (model: Model) => (model as { config?: Config }).config;

export const showsRequests = (model: Model): boolean => 'fetch' in Object(configOf(model));

/** A copy of `model` with another way to send its requests. */
function withTransport(model: Model, change: (send: Fetch) => Config): Model | undefined {
  if (!showsRequests(model)) return undefined;
  const config = configOf(model)!;
  const send: Fetch = config.fetch ?? ((url, init) => fetch(url, init));
  return Object.create(model, { config: { value: { ...config, ...change(send) } } });
}

/** The server that a model's requests go to. */
export function originOf(model: Model): string | undefined {
  try {
    const config = configOf(model)!;
    return new URL(config.baseURL ?? config.url!({ modelId: model.modelId, path: '' })).origin;
  } catch {
    return undefined;
  }
}

export interface HttpRequest {
  url: string;
  body: Record<string, unknown>;
  /** What the provider's package had to say about it. */
  warnings: string[];
}

/** The request that the provider's package builds. Nothing is sent, and no key is read. */
export async function dryRun(
  model: Model,
  request: ModelRequest,
): Promise<HttpRequest | undefined> {
  let http: HttpRequest | undefined;
  const offline = withTransport(model, () => ({
    headers: () => ({}),
    async fetch(url, init) {
      http = { url: String(url), body: JSON.parse(String(init?.body)), warnings: [] };
      return new Response('', { headers: { 'content-type': 'text/event-stream' } });
    },
  }));
  if (!offline) return undefined;
  try {
    // Should a package ever go round its own `fetch`, the signal still keeps it off the network.
    const call = { ...request.call, abortSignal: AbortSignal.abort() };
    const { stream } = await (mendGemini(offline, request)?.model ?? offline).doStream(call);
    const reader = stream.getReader();
    const { value: first } = await reader.read();
    if (first?.type === 'stream-start') http!.warnings = first.warnings.map(describeWarning);
    await reader.cancel();
  } catch (error) {
    // Once the request is known, all that can fail is the reading of our empty reply.
    if (!http) throw error;
  }
  return http;
}

/** Gemini may sort properties by name unless it is told their order. */
function addOrder(node: Json | undefined): void {
  if (Array.isArray(node)) return node.forEach(addOrder);
  if (!isObject(node)) return;
  const { properties, items, anyOf } = node;
  if (isObject(properties)) node.propertyOrdering = Object.keys(properties);
  addOrder([items, anyOf, ...Object.values(properties ?? {})] as Json);
}

function rewrite(json: string, { adapted, answerTool }: ModelRequest): string {
  const body = JSON.parse(json);
  const tools: JsonObject[] = body.tools ?? [];
  const declarations = tools.flatMap((tool) => (tool.functionDeclarations ?? []) as JsonObject[]);
  const [holder, openApi, jsonSchema] = answerTool
    ? [declarations.find(({ name }) => name === answerTool), 'parameters', 'parametersJsonSchema']
    : [body.generationConfig as JsonObject | undefined, 'responseSchema', 'responseJsonSchema'];
  // Google's Interactions API has neither place, and is given our JSON Schema as it is.
  if (!adapted || !holder || (!answerTool && !holder.responseMimeType)) return json;
  if (adapted.strict) {
    addOrder(holder[openApi]);
  } else {
    // The package's OpenAPI form has no maps and no recursion. The JSON Schema form has both.
    delete holder[openApi];
    holder[jsonSchema] = adapted.schema as Json;
  }
  return JSON.stringify(body);
}

/** An error that ends the body as plain JSON, which a reader of server-sent events skips. */
function bareError(tail: string): Json | undefined {
  const start = [...tail.matchAll(/^\{\s*"error"/gm)].at(-1)?.index;
  try {
    return start === undefined ? undefined : valueAt(JSON.parse(tail.slice(start)), ['error']);
  } catch {
    return undefined;
  }
}

const TAIL_LENGTH = 16_384;

export interface Mended {
  model: Model;
  /** Asked once the reply has ended. */
  lastError(): Json | undefined;
}

/** Gemini with what `@ai-sdk/google` leaves out: property order, and bare errors. */
export function mendGemini(model: Model, request: ModelRequest): Mended | undefined {
  if (request.served.api !== 'google') return undefined;
  let tail = '';
  const mended = withTransport(model, (send) => ({
    async fetch(url, init) {
      const body = typeof init?.body === 'string' ? rewrite(init.body, request) : init?.body;
      const response = await send(url, { ...init, body });
      if (!response.ok || !response.body) return response;
      const decoder = new TextDecoder();
      const keepTail = new TransformStream<Uint8Array, Uint8Array>({
        transform(chunk, output) {
          tail = (tail + decoder.decode(chunk, { stream: true })).slice(-TAIL_LENGTH);
          output.enqueue(chunk);
        },
      });
      return new Response(response.body.pipeThrough(keepTail), response);
    },
  }));
  return mended && { model: mended, lastError: () => bareError(tail) };
}

/** What a request loses where `mendGemini` cannot reach it. */
export function unmended(model: Model, { served, adapted }: ModelRequest): string[] {
  const isMended = served.api === 'google' && showsRequests(model);
  if (served.family !== 'gemini' || !adapted || isMended) return [];
  return [
    "Gemini's propertyOrdering may not reach it through a gateway or middleware, so fields may arrive in another order. Use the model from @ai-sdk/google to be sure of it.",
  ];
}
