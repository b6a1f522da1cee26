import {
  DEFAULT_HEARTBEAT_MS,
  encodeFrame,
  HEARTBEAT,
  startFrame,
  STREAM_ID_HEADER,
} from '@fieldstream/core';
import { every, MAX_DELAY_MS } from '../timers';

export interface FrameSource {
  /** Waits for more encoded frames. Called only when the client has room. Never rejects. */
  next(): Promise<{ text: string; last: boolean }>;
  /** The client has left. */
  cancel(): void;
}

/** A response that sends `start`, then what `source` gives, with heartbeats while it waits. */
export function sseResponse(source: FrameSource, heartbeatMs: number, id?: string): Response {
  const encoder = new TextEncoder();
  const start = startFrame({
    id,
    heartbeatMs:
      heartbeatMs === DEFAULT_HEARTBEAT_MS ? undefined : Math.min(heartbeatMs, MAX_DELAY_MS),
  });
  let stopHeartbeat: (() => void) | undefined;
  let waiting = false;
  let cancelled = false;

  const body = new ReadableStream<Uint8Array>(
    {
      start: (controller) => controller.enqueue(encoder.encode(encodeFrame(start))),
      async pull(controller) {
        stopHeartbeat ??= every(heartbeatMs, () => {
          // Neither queue heartbeats for a client that is not reading, nor keep a timer for it.
          if (waiting && controller.desiredSize === 0) {
            controller.enqueue(encoder.encode(HEARTBEAT));
          } else if (!waiting) {
            stopHeartbeat?.();
            stopHeartbeat = undefined;
          }
        });
        waiting = true;
        const { text, last } = await source.next();
        waiting = false;
        if (cancelled) return;
        controller.enqueue(encoder.encode(text));
        if (last) {
          stopHeartbeat?.();
          controller.close();
        }
      },
      cancel() {
        cancelled = true;
        stopHeartbeat?.();
        source.cancel();
      },
    },
    { highWaterMark: 0 },
  );

  return new Response(body, {
    headers: {
      'content-type': 'text/event-stream; charset=utf-8',
      // no-transform turns off compression middleware, and x-accel-buffering nginx's buffer.
      'cache-control': 'no-cache, no-store, no-transform',
      'x-accel-buffering': 'no',
      'x-content-type-options': 'nosniff',
      ...(id && { [STREAM_ID_HEADER]: id }),
    },
  });
}
