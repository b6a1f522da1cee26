import {
  cancellable,
  cloneJson,
  sleep,
  type Json,
  type PatchStream,
  type StreamEvent,
} from '@fieldstream/core';
import { pausables } from '../response/rest';
import { Bell } from '../timers';
import { createTracker, trackChanges, type MarkDone } from './track-changes';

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
  const bell = new Bell();
  const events: StreamEvent[] = [];
  let changed = false;
  let paused = false;
  const { state, flush, done } = createTracker(initial, {}, announce);

  function announce(): void {
    changed = true;
    if (!paused) bell.ring();
  }

  function collect(): void {
    const patches = flush();
    changed = false;
    if (patches.length) events.push({ type: 'patch', patches });
  }

  function meta(values: Record<string, Json>): void {
    // Tracking is what checks that a value is JSON.
    const checked = cloneJson(trackChanges(values).state);
    collect();
    events.push({ type: 'meta', meta: checked });
    announce();
  }

  const stream = cancellable<StreamEvent>(async function* (signal) {
    events.push({
      type: 'patch',
      patches: [{ op: 'add', path: '', value: cloneJson(state as Json) }],
    });
    let running = true;
    const work = new AbortController();
    const run = (async () => producer(state, { done, meta, signal: work.signal }))();
    const finish = () => {
      running = false;
      bell.ring();
    };
    run.then(finish, finish);
    // Of several calls made side by side, the others should not go on when one has failed.
    run.catch(() => work.abort());
    signal.addEventListener('abort', () => {
      work.abort();
      bell.ring();
    });

    yield events.shift()!;
    for (let last = false; !last;) {
      if (running && !signal.aborted && (paused || !changed)) await bell.wait();
      // Tokens come in bursts. Comparing a long string once for the burst keeps `+=` cheap.
      if (running) await sleep(0);
      if (signal.aborted) return;
      last = !running;
      collect();
      while (events.length) yield events.shift()!;
    }
    await run;
  });
  pausables.set(stream, {
    pause: () => void (paused = true),
    resume() {
      paused = false;
      collect();
      return events.splice(0);
    },
  });
  return stream;
}
