import { createParser } from 'eventsource-parser';
import { toStreamError } from '../error';
import { cancellable, iterate, type PatchStream, type StreamEvent } from '../stream';
import { decodeWire, type Cursor } from './decode';
import type { FormatOptions } from './formats/options';
import { bodyOf } from './response';

export type ReadOptions = FormatOptions;

/** A response, or what its body would be, or events that are already decoded. */
export type PatchSource = Response | Chunks<string | Uint8Array> | Chunks<StreamEvent>;

type Chunks<T> = AsyncIterable<T> | ReadableStream<T>;

export interface ReadContext {
  signal: AbortSignal;
  cursor: Cursor;
  /** Called for every chunk, heartbeats included. */
  onChunk?(): void;
}

/**
 * Decodes a stream of patches, in Fieldstream's wire format or another server's.
 * Leaving the stream cancels the body.
 */
export function readStream(source: PatchSource, options: ReadOptions = {}): PatchStream {
  return mended(
    cancellable((signal) => readSource(source, options, { signal, cursor: { last: 0 } })),
    options,
  );
}

/** Applies `lenient`. Its code is loaded on demand, like that of the other servers' formats. */
export function mended(stream: PatchStream, options: ReadOptions): PatchStream {
  if (!options.lenient) return stream;
  return cancellable(async function* (signal) {
    const { mend } = await import('./formats/lenient');
    yield* mend(iterate(stream, signal), options.initialValue);
  });
}

/** Reads one connection. */
export async function* readSource(
  source: PatchSource,
  options: ReadOptions,
  { signal, cursor, onChunk }: ReadContext,
): AsyncGenerator<StreamEvent, void> {
  // Not by `headers`, which Node's IncomingMessage has too.
  const body = 'ok' in source ? await bodyOf(source, signal) : source;
  const chunks = iterate<string | Uint8Array | StreamEvent>(body, signal);
  const decode = textDecoder();

  // The first event shows whose format this is, and so does anything that is not an event.
  const { format } = options;
  let ours = format ? format === 'fieldstream' : cursor.id ? true : undefined;
  const sniffer = createParser({
    onEvent: ({ event, data }) => (ours ??= event === 'start' && /"v"\s*:/.test(data)),
    onError: ({ line }) => line?.trim() && (ours ??= false),
  });

  try {
    let head = '';
    let first: string | undefined;
    do {
      const { done, value } = await chunks.next();
      if (done) break;
      onChunk?.();
      if (typeof value === 'object' && 'type' in value) {
        yield value;
        for await (const event of chunks) {
          onChunk?.();
          yield event as StreamEvent;
        }
        return;
      }
      const chunk = decode(value);
      head += chunk;
      sniffer.feed(chunk);
      // Bare JSON may never end a line, so go by the first letter of data, event, id and retry.
      if ((first ??= chunk.trim()[0]) && !'deir:'.includes(first)) ours ??= false;
    } while (ours === undefined);

    const text = (async function* () {
      yield head;
      for await (const chunk of chunks) {
        onChunk?.();
        yield decode(chunk as string | Uint8Array);
      }
    })();
    if (ours) {
      yield* decodeWire(text, cursor);
    } else if (head || body !== source) {
      const { decodeForeign } = await import('./formats/decode');
      yield* decodeForeign(text, options);
    }
  } catch (error) {
    if (!signal.aborted) throw toStreamError(error, 'network');
  } finally {
    void chunks.return?.();
  }
}

/** Drops a byte order mark, and ends lines with LF: the SSE parser would hold back a last CR. */
function textDecoder(): (chunk: string | Uint8Array) => string {
  const decoder = new TextDecoder();
  let skip = '\uFEFF';
  return (chunk) => {
    const text = typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true });
    const rest = text[0] === skip ? text.slice(1) : text;
    if (text) skip = text.endsWith('\r') ? '\n' : '';
    return rest.replace(/\r\n?/g, '\n');
  };
}
