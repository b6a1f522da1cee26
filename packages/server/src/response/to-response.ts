import { encodeFrame, type PatchStream } from '@fieldstream/core';
import { responseSettings, type ResponseOptions } from './options';
import { isLast, paceFrames } from './pace';
import { sseResponse } from './sse';

/**
 * Sends a stream of patches as server-sent events.
 *
 * 1. The first patch goes at once. Later ones are merged and sent every `flushMs`.
 * 2. The stream is read at most about 64 KB ahead of the client, and closed when the client leaves.
 * 3. Patches made before a failure are sent before it.
 * 4. A StreamError reaches the browser with its code and message. Any other exception reaches
 *    only `onError`, and the browser gets a generic `server` error.
 */
export function toResponse(stream: PatchStream, options: ResponseOptions = {}): Response {
  const settings = responseSettings(options);
  const left = new AbortController();
  const nextFrames = paceFrames(() => stream, left.signal, settings);
  let position = 0;

  async function next() {
    const frames = await nextFrames();
    const encoded = frames.map((frame) => encodeFrame(frame, isLast(frame) ? 0 : ++position));
    return { text: encoded.join(''), last: frames.some(isLast) };
  }
  return sseResponse({ next, cancel: () => left.abort() }, settings.heartbeatMs);
}
