import {
  closeOnAbort,
  endFrame,
  failFrame,
  StreamError,
  type Backlog,
  type Frame,
  type PatchStream,
} from '@fieldstream/core';
import { Bell } from '../timers';
import { Batch } from './batch';
import type { ResponseSettings } from './options';
import { rest } from './rest';

/** The source is not read further while this many characters wait for a slow taker. */
const MAX_BATCH = 65_536;

export const isLast = ({ event }: Frame): boolean => event === 'end' || event === 'fail';

/** What the browser may know of a failure. Any other exception could hold a secret. */
function publicError(error: unknown): StreamError {
  if (error instanceof StreamError) return error;
  return new StreamError('server', 'The server failed. Its log has the details.');
}

/**
 * Starts reading a stream, and returns a function that waits for its next frames and never rejects.
 * The last frame is `end` or `fail`. Aborting `signal` closes the source, and fails with the
 * signal's reason after all that the source had made.
 */
export function paceFrames(
  open: () => PatchStream | Promise<PatchStream>,
  signal: AbortSignal,
  settings: ResponseSettings,
): () => Promise<Frame[]> {
  const batch = new Batch(settings);
  const [ready, room] = [new Bell(), new Bell()];
  const reading = new AbortController();
  let last: Frame | undefined;
  let sentPatches = false;
  let stopResting: (() => void) | undefined;
  let backlog: Backlog | undefined;
  let backlogHasNews = false;

  const isFull = () => batch.size >= MAX_BATCH;
  const isDue = () =>
    last || isFull() || (batch.size > 0 && !stopResting) || (batch.hasPatches && !sentPatches);

  function takeBacklog(): void {
    backlogHasNews = false;
    try {
      for (const event of backlog?.take() ?? []) batch.add(event);
    } catch (error) {
      backlog = undefined;
      fail(error);
    }
  }

  function finish(frame: Frame): void {
    // Twice: a large tracked state is searched whole only when it has nothing else to give.
    takeBacklog();
    takeBacklog();
    backlog = undefined;
    last ??= frame;
    if (last.event === 'fail') reading.abort();
    stopResting?.();
    ready.ring();
    room.ring();
  }

  function fail(error: unknown): void {
    if (!last) settings.onError(error);
    finish(failFrame(publicError(error)));
  }

  function rested(): void {
    stopResting = undefined;
    if (backlogHasNews || isDue()) ready.ring();
  }

  function onNews(): void {
    backlogHasNews = true;
    if (!stopResting) ready.ring();
  }

  async function pump(): Promise<void> {
    const stream = await open();
    const events = closeOnAbort(stream, reading.signal);
    if (stream.backlog && !last) {
      backlog = stream.backlog;
      return backlog.start(onNews);
    }
    for await (const event of events) {
      if (last) return;
      batch.add(event);
      if (isDue()) ready.ring();
      while (isFull() && !last) await room.wait();
    }
  }

  const onAbort = () => finish(failFrame(publicError(signal.reason)));
  if (signal.aborted) onAbort();
  else signal.addEventListener('abort', onAbort);
  pump().then(() => finish(endFrame()), fail);

  function takeFrames(): Frame[] {
    try {
      return batch.take();
    } catch (error) {
      // These frames are lost, so even a stream that had ended well has not.
      last = undefined;
      backlog = undefined;
      fail(error);
      return [];
    }
  }

  return async () => {
    for (;;) {
      if (backlogHasNews && !stopResting) takeBacklog();
      if (isDue()) break;
      await ready.wait();
    }
    sentPatches ||= batch.hasPatches;
    const frames = takeFrames();
    if (last) return [...frames, last];
    stopResting?.();
    stopResting = settings.flushMs === 0 ? undefined : rest(settings.flushMs, rested);
    room.ring();
    return frames;
  };
}
