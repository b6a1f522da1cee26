import {
  cancellable,
  sleep,
  type Backlog,
  type Json,
  type PatchStream,
  type StreamEvent,
} from '@fieldstream/core';
import { Bell } from '../timers';
import { Poller } from './poller';
import { createTracker, type MarkDone } from './track-changes';

export interface ProduceContext {
  done: MarkDone;
  /** Sends facts about the stream that are not part of its value. They merge by key. */
  meta(meta: Record<string, Json>): void;
  /** Aborts when the reader leaves, or the stream is stopped or fails. Pass it on to the model. */
  signal: AbortSignal;
}

/**
 * A stream of the changes that `producer` makes to a copy of `initial`. See `trackChanges`.
 *
 * 1. It opens with the initial value, and ends when `producer` returns. Nothing needs flushing.
 * 2. Changes, `done` and `meta` arrive in the order in which they were made.
 * 3. While the reader is busy, changes merge in the state and do not queue up.
 * 4. If `producer` throws, the changes so far are delivered, and then that error is thrown as it is.
 */
export function produceStream<State extends object>(
  initial: State,
  producer: (state: State, context: ProduceContext) => unknown,
): PatchStream {
  const events: StreamEvent[] = [];
  const work = new AbortController();
  let onNews = () => {};
  let run: Promise<void> | undefined;
  /** Ends the run with a fault that was found outside the producer's own calls. */
  let failRun: (error: unknown) => void;
  const tracker = createTracker(initial, {}, () => onNews());
  const poller = new Poller(() => {
    attempt(tracker.sweep);
    return tracker.isFollowing();
  });

  function attempt<T>(look: () => T): T | undefined {
    try {
      return look();
    } catch (error) {
      failRun(error);
      return undefined;
    }
  }

  function collect(): void {
    const patches = attempt(tracker.flush) ?? tracker.flushKnown();
    if (patches.length) events.push({ type: 'patch', patches });
    if (patches.length && tracker.isFollowing()) poller.hurry();
  }

  function meta(values: Record<string, Json>): void {
    // Tracking is what checks that a value is JSON.
    const checked = createTracker(values, {}, () => {}).snapshot() as Record<string, Json>;
    collect();
    events.push({ type: 'meta', meta: checked });
    onNews();
  }

  async function produce(): Promise<void> {
    events.push({ type: 'patch', patches: [{ op: 'add', path: '', value: tracker.snapshot() }] });
    const { state, done } = tracker;
    try {
      await new Promise((resolve, reject) => {
        failRun = reject;
        Promise.resolve(producer(state, { done, meta, signal: work.signal })).then(resolve, reject);
      });
      tracker.sweep();
    } catch (error) {
      attempt(tracker.sweep);
      // Of several calls made side by side, the others should not go on when one has failed.
      work.abort();
      throw error;
    } finally {
      poller.stop();
    }
  }

  const backlog: Backlog = {
    start(listener) {
      onNews = listener;
      run ??= produce();
      onNews();
      return run;
    },
    take() {
      collect();
      return events.splice(0);
    },
  };

  const stream = cancellable<StreamEvent>(async function* (signal) {
    const bell = new Bell();
    let hasNews = false;
    let running = true;
    const announce = () => {
      hasNews = true;
      bell.ring();
    };
    const finish = () => {
      running = false;
      bell.ring();
    };
    signal.addEventListener('abort', finish);
    backlog.start(announce).then(finish, finish);

    yield events.shift()!;
    for (let last = false; !last;) {
      if (running && !hasNews) await bell.wait();
      // Tokens come in bursts. Comparing a long string once for the burst keeps `+=` cheap.
      if (running) await sleep(0);
      if (signal.aborted) return;
      last = !running;
      hasNews = false;
      collect();
      while (events.length) yield events.shift()!;
    }
    await run;
  });

  const leave = stream.return!;
  stream.return = () => {
    poller.stop();
    work.abort();
    return leave();
  };
  // Not enumerable: a wrapper made by spreading must not be read past.
  return Object.defineProperty(stream, 'backlog', { value: backlog });
}
