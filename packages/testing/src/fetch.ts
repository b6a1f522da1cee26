import {
  cancellable,
  encodeFrame,
  endFrame,
  eventFrames,
  failFrame,
  iterate,
  startFrame,
  toStreamError,
  type PatchStream,
} from '@fieldstream/core';
import { isFixture } from './fixture';
import { paced } from './pace';
import { replayStream, type ReplayOptions } from './replay';

export interface ReplayFetchOptions extends ReplayOptions {
  /**
   * `text` sends the body as it is, for `useStreamingObject`. `patches` parses it into
   * Fieldstream's wire format, for `usePatchStream`. Default `text`, or `patches` for a fixture.
   */
  format?: 'text' | 'patches';
  /** Default 200. */
  status?: number;
  headers?: HeadersInit;
}

const SSE = /^\s*(data|event|id)?:/;
const BODILESS = [204, 205, 304];

/**
 * A `fetch` that answers every request with the same paced body, and never touches the network.
 * It honours the request's signal. `failAt` breaks a text body and sends `fail` in a patch body.
 */
export function replayFetch(body: unknown, options: ReplayFetchOptions = {}): typeof fetch {
  // `instanceof` fails for bytes from another realm, such as Node's under jsdom.
  const bytes = ArrayBuffer.isView(body) ? (body as Uint8Array) : undefined;
  const replayed = bytes ? new TextDecoder().decode(bytes) : body;
  const source = replayStream(replayed, options);
  const { format = isFixture(replayed) ? 'patches' : 'text' } = options;
  const events = format === 'patches' || (typeof replayed === 'string' && SSE.test(replayed));

  return async (input, init) => {
    const request = typeof input === 'object' && 'headers' in input ? input : undefined;
    const signal = init?.signal ?? request?.signal;
    signal?.throwIfAborted();

    const chunks = cancellable<string | Uint8Array>(async function* (left) {
      const stream = source(undefined, { signal: left, expects: format });
      if (format === 'patches') yield* toWire(stream);
      else yield* bytes ? paced(bytes, options, left) : stream;
    });

    const headers = new Headers(options.headers);
    if (!headers.has('content-type')) {
      headers.set('content-type', events ? 'text/event-stream' : 'text/plain; charset=utf-8');
    }
    const { status = 200 } = options;
    const stream = BODILESS.includes(status) ? null : toBody(chunks, signal);
    return new Response(stream, { status, headers });
  };
}

async function* toWire(stream: PatchStream): AsyncGenerator<string, void> {
  yield encodeFrame(startFrame());
  let id = 0;
  try {
    for await (const event of stream) {
      for (const frame of eventFrames(event)) yield encodeFrame(frame, ++id);
    }
    yield encodeFrame(endFrame());
  } catch (error) {
    yield encodeFrame(failFrame(toStreamError(error, 'server')));
  }
}

function toBody(
  source: AsyncIterable<string | Uint8Array>,
  signal: AbortSignal | null | undefined,
): ReadableStream<Uint8Array> {
  const chunks = iterate(source, signal ?? new AbortController().signal);
  const encoder = new TextEncoder();
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        signal?.throwIfAborted();
        if (done) controller.close();
        else controller.enqueue(typeof value === 'string' ? encoder.encode(value) : value);
      },
      cancel: () => void chunks.return?.(),
    },
    // An error discards what is queued, so nothing is read ahead.
    { highWaterMark: 0 },
  );
}
