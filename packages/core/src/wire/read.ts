import { cancellable, iterate, type PatchStream, type StreamEvent } from '../stream';
import { decodeEvent, type Cursor } from './decode';
import { lost, sourceError } from './errors';
import { eventParser, lineDecoder } from './events';
import type { ProviderChunk, ReadOptions } from './formats/options';
import { EventLimit } from './limit';
import { bodyOf } from './response';
import { chunkDecoder, copyOf, isChunk, type Chunk } from './text';

/** A response, or what its body would be, or events or a provider's chunks that are decoded. */
export type PatchSource =
  Response | Chunks<string | Uint8Array> | Chunks<StreamEvent> | Chunks<ProviderChunk>;

type Chunks<T> = AsyncIterable<T> | ReadableStream<T>;

/** The start of server-sent events, or too little to tell. */
const MAY_BE_EVENTS = /^(?:[a-z]{0,5}$|(?:data|event|id|retry)?:)/;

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
  const quiet = { ...options, sendActivity: options.sendActivity ?? false };
  return mended(
    cancellable((signal) => readSource(source, quiet, { signal, cursor: { last: 0 } })),
    options,
  );
}

/** Applies `lenient`. Its code is loaded on demand, like that of the other servers' formats. */
export function mended(stream: PatchStream, options: ReadOptions): PatchStream {
  if (!options.lenient) return stream;
  return cancellable(async function* (signal) {
    const { mend } = await import('./formats/lenient');
    yield* mend(iterate(stream, signal), options);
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
  const chunks = iterate<Chunk | StreamEvent | ProviderChunk>(body, signal);
  const limit = new EventLimit(options.limits?.event);
  const decode = lineDecoder(chunkDecoder());
  const parseEvents = eventParser(limit);
  const { format } = options;
  let ours = format ? format === 'fieldstream' : cursor.id ? true : undefined;
  /** The chunks that came before their format was known. */
  const head: Chunk[] = [];
  let opening = '';
  /** The source gives events, which have no framing and no `end`. */
  let decoded = false;
  const headLimit = new EventLimit(options.limits?.event);

  async function* foreign(seen: Chunk[] | undefined, first?: unknown) {
    const { readForeign } = await import('./formats/foreign');
    yield* readForeign({ source, first, rest: chunks, signal, onChunk }, seen, options);
  }

  try {
    for await (const chunk of chunks) {
      onChunk?.();
      if (decoded || !isChunk(chunk)) {
        decoded ||= isEvent(chunk);
        if (!decoded) return yield* foreign(undefined, chunk);
        yield chunk as StreamEvent;
        continue;
      }
      const text = decode(chunk);
      if (!ours) {
        head.push(copyOf(chunk));
        opening = (opening + text).trimStart().slice(0, 'event:'.length);
        if (ours === false || !MAY_BE_EVENTS.test(opening)) return yield* foreign(head);
      }
      for (const message of parseEvents(text)) {
        // The first event shows whose format this is.
        ours ??= message.event === 'start' && /"v"\s*:/.test(message.data);
        if (!ours) return yield* foreign(head);
        const event = decodeEvent(message, cursor, limit);
        if (event === 'end') return;
        if (event) yield event;
      }
      if (!ours) headLimit.add(text.length);
    }
    if (decoded) return;
    if (ours) throw lost();
    // A source that gave nothing at all is one of events, with nothing to say.
    if (head.length || body !== source) yield* foreign(head);
  } catch (error) {
    if (!signal.aborted) throw sourceError(error);
  }
}

const isEvent = (chunk: unknown) => Object(chunk).type === 'patch' || Object(chunk).type === 'meta';
