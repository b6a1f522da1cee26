import type { Json } from '../../json';
import type { Message } from './values';

/** A source that has been begun. */
export interface Begun {
  source: object;
  /** The chunk that was read last. */
  first?: unknown;
  rest: AsyncIterableIterator<unknown>;
  signal: AbortSignal;
  onChunk: (() => void) | undefined;
}

/** What the streams of OpenAI's and Anthropic's clients have, besides their iterator. */
interface ClientStream {
  controller?: { abort?(): void };
  done?: unknown;
}

/** The messages of a source that yields them as objects, as the providers' clients do. */
export async function* objectMessages(begun: Begun): AsyncGenerator<Message, void> {
  yield { text: '', json: begun.first as Json };
  for await (const json of begun.rest) {
    begun.onChunk?.();
    yield { text: '', json: json as Json };
  }
  const client: ClientStream = begun.source;
  // Closing its iterator would wait for the next chunk, and a stalled request has none.
  if (begun.signal.aborted) client.controller?.abort?.();
  // A `stream()` helper ends quietly if it fails while nobody is waiting for a chunk.
  else if (typeof client.done === 'function') await client.done();
}
