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

/** Comments and blank lines, which may come before the first event. */
const PREAMBLE = /^(?:\s|:.*[\r\n]|retry:.*[\r\n])*/;
/** A body in our format opens with a `start` event. */
const OPENING = /^(?:id:.*\r?\n)?event: ?start\r?\ndata: ?\{\s*"(?:v|id|heartbeatMs)"/;

/** Reads one connection. */
export async function* readSource(
  source: PatchSource,
  options: ReadOptions,
  { signal, cursor, onChunk }: ReadContext,
): AsyncGenerator<StreamEvent, void> {
  const body = 'headers' in source ? await bodyOf(source, signal) : source;
  const chunks = iterate<string | Uint8Array | StreamEvent>(body, signal);
  const decoder = new TextDecoder();
  const decode = (chunk: unknown) => {
    onChunk?.();
    return typeof chunk === 'string' ? chunk : decoder.decode(chunk as Uint8Array, { stream: true });
  };

  try {
    // Read until the first event or line of JSON shows whose format this is.
    let head = '';
    let opening = '';
    while (!/^[^e:ir]|data:.{16}|data:.*[\r\n]|[^]{200}/.test(opening)) {
      const { done, value } = await chunks.next();
      if (done) break;
      if (typeof value === 'object' && 'type' in value) {
        yield value;
        return yield* chunks as AsyncIterable<StreamEvent>;
      }
      head = head.replace(PREAMBLE, '') + decode(value);
      opening = head.replace(PREAMBLE, '');
    }
    const text = (async function* () {
      yield head;
      for await (const chunk of chunks) yield decode(chunk);
    })();

    const { format } = options;
    const cutShort = opening && 'event: start\ndata: {"v"'.startsWith(opening);
    if (format ? format === 'fieldstream' : cursor.id || cutShort || OPENING.test(opening)) {
      yield* decodeWire(text, cursor);
    } else if (head || 'headers' in source) {
      const { decodeForeign } = await import('./formats/decode');
      yield* decodeForeign(text, options);
    }
  } catch (error) {
    if (!signal.aborted) throw toStreamError(error, 'network');
  } finally {
    void chunks.return?.();
  }
}
