import { createParser } from 'eventsource-parser';
import { cancellable, iterate, type PatchStream, type StreamEvent } from '../stream';
import { decodeEvent, type Cursor } from './decode';
import { lost, sourceError } from './errors';
import { eventParser } from './events';
import type { ProviderChunk, ReadOptions } from './formats/options';
import { EventLimit } from './limit';
import { bodyOf } from './response';
import { isChunk, lineDecoder, type Chunk } from './text';

/** A response, or what its body would be, or events or a provider's chunks that are decoded. */
export type PatchSource =
  Response | Chunks<string | Uint8Array> | Chunks<StreamEvent> | Chunks<ProviderChunk>;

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
  const decode = lineDecoder();
  const isOurs = sniffer();
  const { format } = options;
  let ours = format ? format === 'fieldstream' : cursor.id ? true : undefined;
  let parseEvents: ReturnType<typeof eventParser> | undefined;
  let head = '';

  async function* foreign(first: string | object) {
    const { readForeign } = await import('./formats/foreign');
    yield* readForeign({ source, first, rest: chunks, signal, onChunk }, decode, options);
  }

  try {
    for await (const chunk of chunks) {
      onChunk?.();
      if (!isChunk(chunk)) {
        if (!isEvent(chunk)) return yield* foreign(chunk);
        yield chunk;
        continue;
      }
      let text = decode(chunk);
      if (!parseEvents) {
        head += text;
        ours ??= isOurs(text);
        if (ours === false) return yield* foreign(head);
        if (!ours) {
          limit.add(text.length);
          continue;
        }
        limit.reset();
        parseEvents = eventParser(limit);
        text = head;
      }
      for (const message of parseEvents(text)) {
        const event = decodeEvent(message, cursor, limit);
        if (event === 'end') return;
        if (event) yield event;
      }
    }
    // A source of events has no end marker, and may have nothing to say.
    if (!head && !parseEvents && body === source) return;
    if (ours) throw lost();
    yield* foreign(head);
  } catch (error) {
    if (!signal.aborted) throw sourceError(error);
  }
}

const isEvent = (chunk: unknown): chunk is StreamEvent =>
  Object(chunk).type === 'patch' || Object(chunk).type === 'meta';

/** The first event shows whose format this is, and so does anything that is not an event. */
function sniffer(): (text: string) => boolean | undefined {
  let ours: boolean | undefined;
  let first: string | undefined;
  const parser = createParser({
    onEvent: ({ event, data }) => (ours ??= event === 'start' && /"v"\s*:/.test(data)),
    onError: ({ line }) => line?.trim() && (ours ??= false),
  });
  return (text) => {
    parser.feed(text);
    // Bare JSON may never end a line, so go by the first letter of data, event, id and retry.
    first ??= text.trim()[0];
    if (first && !'deir:'.includes(first)) ours ??= false;
    return ours;
  };
}
