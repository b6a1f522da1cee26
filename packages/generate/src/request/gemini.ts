import { isObject, valueAt, type Json, type JsonObject } from '@fieldstream/core';
import type { Adapted } from '../schema/adapt';
import type { CallOptions, Model, ModelResponse, Part } from './model';
import { withTransport } from './transport';

/** Gemini may sort properties by name unless it is told their order. */
function addOrder(node: Json | undefined): void {
  if (Array.isArray(node)) return node.forEach(addOrder);
  if (!isObject(node)) return;
  const { properties, $defs, items, anyOf, additionalProperties } = node;
  if (isObject(properties)) node.propertyOrdering = Object.keys(properties);
  addOrder([items, anyOf, additionalProperties] as Json);
  addOrder([...Object.values(properties ?? {}), ...Object.values($defs ?? {})]);
}

function rewrite(json: string, { schema, strict }: Adapted): string {
  const body = JSON.parse(json);
  const tool = valueAt(body, ['tools', 0, 'functionDeclarations', 0]) as JsonObject | undefined;
  const [holder, openApi, jsonSchema] = tool
    ? [tool, 'parameters', 'parametersJsonSchema']
    : [body.generationConfig as JsonObject, 'responseSchema', 'responseJsonSchema'];
  if (!strict) {
    // The package's OpenAPI form has no maps and no recursion. The JSON Schema form has both.
    delete holder[openApi];
    holder[jsonSchema] = JSON.parse(JSON.stringify(schema));
  }
  addOrder(holder[openApi] ?? holder[jsonSchema]);
  return JSON.stringify(body);
}

/** An error that ends the body as plain JSON, which a reader of server-sent events skips. */
function bareError(tail: string): Json | undefined {
  const start = [...tail.matchAll(/^\{\s*"error"/gm)].at(-1)?.index;
  try {
    return start === undefined ? undefined : JSON.parse(tail.slice(start)).error;
  } catch {
    return undefined;
  }
}

const TAIL_LENGTH = 16_384;

/** Calls Gemini with what `@ai-sdk/google` leaves out: property order, and bare errors. */
export async function streamGemini(
  model: Model,
  call: CallOptions,
  adapted: Adapted | undefined,
): Promise<ModelResponse> {
  let tail = '';
  const mended = withTransport(model, (send) => ({
    async fetch(url, init) {
      const body = adapted ? rewrite(String(init?.body), adapted) : init?.body;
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
  const response = await (mended ?? model).doStream(call);
  const reportError = new TransformStream<Part, Part>({
    flush(output) {
      const error = bareError(tail);
      if (error) output.enqueue({ type: 'error', error });
    },
  });
  return { ...response, stream: response.stream.pipeThrough(reportError) };
}
