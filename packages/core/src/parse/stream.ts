import { cancellable, iterate, type PatchStream } from '../stream';
import { sourceError } from '../wire/errors';
import type { ProviderChunk, ReadOptions } from '../wire/formats/options';
import { bodyOf } from '../wire/response';
import { isChunk, type Chunk } from '../wire/text';
import { Opening } from './opening';
import type { ParseOptions } from './options';
import { StreamReader, type StreamReaderOptions } from './stream-reader';

export { StreamReader };

/** Model text, or a provider's body, or the chunk objects of a provider's client. */
export type TextSource =
  | Response
  | ReadableStream<string>
  | ReadableStream<Uint8Array>
  | AsyncIterable<string | Uint8Array>
  | ReadableStream<ProviderChunk>
  | AsyncIterable<ProviderChunk>;

export interface ParseStreamOptions
  extends ParseOptions, Pick<ReadOptions, 'tool' | 'sendActivity'> {}

interface TextOptions extends ParseStreamOptions, StreamReaderOptions {
  onChunk?(): void;
}

/** `parseStream`, with the options that the hooks need. */
export function parseText(source: TextSource, given: TextOptions): PatchStream {
  const response = 'ok' in source ? source : undefined;
  const type = response?.headers.get('content-type') ?? '';
  const options = { charset: /charset="?([\w-]+)/i.exec(type)?.[1], ...given };
  const reader = new StreamReader(options);

  return cancellable(async function* (signal) {
    let opening: Opening | undefined = new Opening(options.charset);
    let written = 0;
    let failure: unknown;

    function writeHeld(): void {
      const held = opening?.chunks.slice(written) ?? [];
      written += held.length;
      for (const chunk of held) reader.write(chunk);
    }

    try {
      const body = response ? await bodyOf(response, signal) : source;
      const chunks = iterate(body as AsyncIterable<Chunk | ProviderChunk>, signal);
      for await (const chunk of chunks) {
        options.onChunk?.();
        if (opening) {
          const verdict = isChunk(chunk) ? opening.add(chunk) : 'messages';
          if (verdict === 'hold') continue;
          if (verdict === 'messages') {
            const { readFramed } = await import('../wire/formats/framed');
            const begun = { source, first: chunk, rest: chunks, signal, onChunk: options.onChunk };
            const events = readFramed(begun, isChunk(chunk) ? opening : undefined, type, options);
            if (events) {
              opening = undefined;
              return yield* events;
            }
          }
          writeHeld();
          if (verdict !== 'parse') opening = undefined;
        } else {
          reader.write(chunk as Chunk);
        }
        const event = reader.take();
        if (event) yield event;
      }
      if (signal.aborted) return;
      writeHeld();
      await reader.finish();
    } catch (cause) {
      if (signal.aborted) return;
      failure = sourceError(cause);
      writeHeld();
    }
    // What was read before a failure is kept.
    const event = reader.take();
    if (event) yield event;
    if (failure) throw failure;
  });
}

/**
 * Parses text as it arrives, bare or in a provider's stream. The stream fails with `truncated`,
 * `invalid` or `no-json` where `parse` would report or throw that, after the patches for all that
 * was read. Leaving it cancels the source.
 */
export const parseStream = (source: TextSource, options: ParseStreamOptions = {}): PatchStream =>
  parseText(source, { ...options, sendActivity: options.sendActivity ?? false });
