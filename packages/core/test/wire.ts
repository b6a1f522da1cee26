import type { Json } from '../src/json';
import { applyPatches } from '../src/patch/apply';
import type { Patch } from '../src/patch/patch';
import type { StreamError } from '../src/error';
import type { Repair } from '../src/stream';
import { readStream, type PatchSource, type ReadOptions } from '../src/wire/read';

export const bytesOf = (text: string) => new TextEncoder().encode(text);

export function responseOf(...chunks: (string | Uint8Array)[]): Response {
  return new Response(
    new ReadableStream({
      start(controller) {
        for (const chunk of chunks) {
          controller.enqueue(typeof chunk === 'string' ? bytesOf(chunk) : chunk);
        }
        controller.close();
      },
    }),
  );
}

export const byteByByte = (text: string) =>
  responseOf(...Array.from(bytesOf(text), (byte) => Uint8Array.of(byte)));

/** Unnamed server-sent events. */
export const sse = (...messages: unknown[]) =>
  messages.map((it) => `data: ${typeof it === 'string' ? it : JSON.stringify(it)}\n\n`).join('');

export const lines = (...messages: unknown[]) =>
  messages.map((it) => `${JSON.stringify(it)}\n`).join('');

/** Reads a body to its end or its error, applying its patches. */
export async function read(body: string | PatchSource, options: ReadOptions = {}) {
  const result = {
    value: options.initialValue as Json | undefined,
    values: [] as Json[],
    patches: [] as Patch[],
    repairs: [] as Repair[],
    meta: {},
    error: undefined as StreamError | undefined,
  };
  try {
    const source = typeof body === 'string' ? responseOf(body) : body;
    for await (const event of readStream(source, options)) {
      if (event.type === 'meta') {
        Object.assign(result.meta, event.meta);
        continue;
      }
      result.patches.push(...event.patches);
      result.repairs.push(...(event.repairs ?? []));
      result.values.push((result.value = applyPatches(result.value, event.patches)));
    }
  } catch (error) {
    result.error = error as StreamError;
  }
  return result;
}
