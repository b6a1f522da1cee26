import {
  endFrame,
  failFrame,
  iterate,
  StreamError,
  type Frame,
  type PatchStream,
} from '@fieldstream/core';
import { Bell } from '../timers';
import { Batch } from './batch';
import type { ResponseSettings } from './options';
import { pausables, rest, type Pausable } from './rest';

/** The source is not read further while this many characters wait for a slow taker. */
const MAX_BATCH = 65_536;

export const isLast = ({ event }: Frame): boolean => event === 'end' || event === 'fail';

/** What the browser may know of a failure. Any other exception could hold a secret. */
export function publicError(error: unknown): StreamError {
  if (error instanceof StreamError) return error;
  return new StreamError('server', 'The server failed. Its log has the details.');
}

/**
 * Starts reading a stream, and returns a function that waits for its next frames. The last frame
 * is `end` or `fail`. Aborting `signal` closes the source, and fails with the signal's reason.
 */
export function paceFrames(
  open: () => PatchStream | Promise<PatchStream>,
  signal: AbortSignal,
  settings: ResponseSettings,
): () => Promise<Frame[]> {
  const batch = new Batch(settings);
  const [ready, room] = [new Bell(), new Bell()];
  let last: Frame | undefined;
  let sentPatches = false;
  let stopResting: (() => void) | undefined;
  let source: Pausable | undefined;

  const isFull = () => batch.size >= MAX_BATCH;
  const isDue = () =>
    last || isFull() || (batch.size > 0 && !stopResting) || (batch.hasPatches && !sentPatches);

  function finish(frame: Frame): void {
    last ??= frame;
    stopResting?.();
    ready.ring();
    room.ring();
  }

  function rested(): void {
    stopResting = undefined;
    for (const event of source?.resume() ?? []) batch.add(event);
    if (isDue()) ready.ring();
  }

  async function pump(): Promise<void> {
    const stream = await open();
    source = pausables.get(stream);
    for await (const event of iterate(stream, signal)) {
      batch.add(event);
      if (isDue()) ready.ring();
      while (isFull() && !last) await room.wait();
    }
  }

  signal.addEventListener('abort', () => finish(failFrame(publicError(signal.reason))));
  pump().then(
    () => finish(endFrame()),
    (error: unknown) => {
      if (!signal.aborted) settings.onError(error);
      finish(failFrame(publicError(error)));
    },
  );

  return async () => {
    while (!isDue()) await ready.wait();
    sentPatches ||= batch.hasPatches;
    const frames = batch.take();
    if (last) return [...frames, last];
    stopResting?.();
    stopResting = settings.flushMs === 0 ? undefined : rest(settings.flushMs, rested);
    if (stopResting) source?.pause();
    room.ring();
    return frames;
  };
}
