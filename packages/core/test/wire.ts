import type { Json } from '../src/json';
import { applyPatches } from '../src/patch/apply';
import type { Patch } from '../src/patch/patch';
import type { StreamError } from '../src/error';
import { parseStream, type ParseStreamOptions, type TextSource } from '../src/parse/stream';
import type { ActivityChange, PatchStream, Repair } from '../src/stream';
import type { ReadOptions } from '../src/wire/formats/options';
import { readStream, type PatchSource } from '../src/wire/read';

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

export async function* each<T>(items: Iterable<T>) {
  yield* items;
}

/** Reads a body as `usePatchStream` would. */
export const read = (body: string | PatchSource, options: ReadOptions = {}) =>
  collect(readStream(typeof body === 'string' ? responseOf(body) : body, options), options);

/** Reads a body as `useStreamingObject` would. */
export const readText = (body: string | TextSource, options: ParseStreamOptions = {}) =>
  collect(parseStream(typeof body === 'string' ? responseOf(body) : body, options));

/** Reads a stream to its end or its error, applying its patches. */
async function collect(stream: PatchStream, options: ReadOptions = {}) {
  const result = {
    value: options.initialValue as Json | undefined,
    values: [] as Json[],
    patches: [] as Patch[],
    repairs: [] as Repair[],
    activity: [] as ActivityChange[],
    meta: {},
    error: undefined as StreamError | undefined,
  };
  try {
    for await (const event of stream) {
      if (event.type === 'meta') {
        Object.assign(result.meta, event.meta);
        continue;
      }
      if (event.activity) result.activity.push(event.activity);
      result.patches.push(...event.patches);
      result.repairs.push(...(event.repairs ?? []));
      result.values.push((result.value = applyPatches(result.value, event.patches)));
    }
  } catch (error) {
    result.error = error as StreamError;
  }
  return result;
}
