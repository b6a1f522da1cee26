import type { ActivityChange, Json, Patch, Schema } from '@fieldstream/core';
import { testFailure } from './pace';
import { sourceOf, type Step, type TestSource } from './source';

export interface ManualStream {
  /** Pass this to either hook. */
  source: TestSource;
  /** Sends text to either hook, or patches to `usePatchStream`. */
  push(piece: string | Patch | readonly Patch[]): void;
  /** Sends metadata to `usePatchStream`. */
  meta(meta: Record<string, Json>): void;
  /** Sends more of the model's reasoning, or the tool that is running, to `usePatchStream`. */
  activity(change: ActivityChange): void;
  /** Ends the stream with an error. Default: a `network` StreamError. */
  fail(error?: Error): void;
  /** Ends the stream. */
  end(): void;
  /** Every call of `source` so far. Check `signal.aborted` to see that a request was cancelled. */
  readonly calls: readonly { input: unknown; signal: AbortSignal | undefined }[];
}

interface Ending {
  type: 'end';
  error?: Error;
}

/**
 * A stream that a test drives by hand, for any number of submits in turn.
 *
 * What is sent goes to the reader that is connected, or else waits for the next one. A reader that
 * leaves takes its unread pieces with it, and a new reader replaces the one before.
 */
export function manualStream(options: { schema?: Schema } = {}): ManualStream {
  const calls: ManualStream['calls'][number][] = [];
  const queue: (Step | Ending)[] = [];
  // An index, because `shift` copies a long array every time.
  let next = 0;
  let wake: (() => void) | undefined;
  let dropReader: (() => void) | undefined;

  const isEnding = (step?: Step | Ending): step is Ending =>
    typeof step === 'object' && step.type === 'end';

  function send(step: Step | Ending): void {
    queue.push(step);
    wake?.();
  }

  const read = sourceOf(async function* ({ signal }) {
    dropReader?.();
    let connected = true;
    const drop = () => {
      if (!connected) return;
      connected = false;
      while (next < queue.length && !isEnding(queue[next++]));
      wake?.();
    };
    dropReader = drop;
    signal.addEventListener('abort', drop);

    try {
      while (connected) {
        const step = queue[next];
        if (step === undefined) {
          queue.length = next = 0;
          await new Promise<void>((resolve) => (wake = resolve));
        } else if (isEnding(step)) {
          if (step.error) throw step.error;
          return;
        } else {
          next++;
          yield step;
        }
      }
    } finally {
      drop();
    }
  }, options.schema);

  return {
    calls,
    source(input, context) {
      calls.push({ input, signal: context?.signal });
      return read(input, context);
    },
    push: (piece) =>
      send(typeof piece === 'string' ? piece : { type: 'patch', patches: [piece].flat() }),
    meta: (meta) => send({ type: 'meta', meta }),
    activity: (activity) => send({ type: 'patch', patches: [], activity }),
    fail: (error = testFailure()) => send({ type: 'end', error }),
    end: () => send({ type: 'end' }),
  };
}
