import {
  cancellable,
  StreamError,
  type JsonObject,
  type PatchStream,
  type StreamEvent,
} from '@fieldstream/core';
import type { LanguageModel } from 'ai';
import type { Activity } from '../attempt/reader';
import { unexpected } from '../support/errors';
import { addUsage, NO_USAGE, type Usage } from '../telemetry/usage';
import { createActivity } from './activity';
import type { GenerateOptions } from './options';

/** A stream of patches that also gives its outcome as promises. Neither has to be awaited. */
export interface Run<Output> extends PatchStream {
  /** The validated value. It rejects with the StreamError that the stream throws. */
  readonly result: Promise<Output>;
  /** Of every attempt together. It resolves when the run ends, also if it fails. */
  readonly usage: Promise<Usage>;
}

/** What the calls of one run share. */
export interface RunContext {
  readonly id: string;
  /** Its reason is the StreamError that ends the run. */
  readonly signal: AbortSignal;
  /** The run's own model, for whose account the limiter stands. */
  readonly model: LanguageModel;
  /** Set if the caller asked for activity to be sent. */
  readonly activity?: Activity;
  calls: number;
  /** A copy of `signal` for one call. Node warns of a leak at ten listeners on one signal. */
  fork(): AbortSignal;
  elapsed(): number;
  emit(event: StreamEvent): void;
  spend(usage: Usage): void;
  /** Notes when something first happened. */
  mark(name: 'timeToFirstTokenMs' | 'timeToFirstFieldMs'): void;
}

function stopped(cause?: unknown): StreamError {
  return Object(cause).name === 'TimeoutError'
    ? new StreamError('timeout', 'The run was stopped by a timeout on its signal.', { cause })
    : new StreamError('aborted', 'The run was stopped.', { cause });
}

/** Starts `work` now. Its events are kept, so every reader gets all of them, however late. */
export function startRun<Output>(
  { model, signal, timeout, meta, sendActivity }: Omit<GenerateOptions, 'schema'>,
  work: (context: RunContext) => Promise<Output>,
): Run<Output> {
  const controller = new AbortController();
  const forks: AbortController[] = [];
  controller.signal.addEventListener('abort', () =>
    forks.forEach((fork) => fork.abort(controller.signal.reason)),
  );
  const started = performance.now();
  const log: StreamEvent[] = [];
  const waiting: (() => void)[] = [];
  const marked = new Set<string>();
  let usage = NO_USAGE;
  let readers = 0;
  let ended = false;

  const wake = () => waiting.splice(0).forEach((resume) => resume());
  const tell = (facts: JsonObject) => meta && context.emit({ type: 'meta', meta: facts });
  const context: RunContext = {
    id: crypto.randomUUID(),
    signal: controller.signal,
    model,
    activity: sendActivity
      ? createActivity((activity) => context.emit({ type: 'patch', patches: [], activity }))
      : undefined,
    calls: 0,
    fork() {
      const fork = new AbortController();
      if (controller.signal.aborted) fork.abort(controller.signal.reason);
      forks.push(fork);
      return fork.signal;
    },
    elapsed: () => performance.now() - started,
    emit(event) {
      log.push(event);
      wake();
    },
    spend(more) {
      usage = addUsage(usage, more);
      tell({ usage });
    },
    mark(name) {
      if (marked.has(name)) return;
      marked.add(name);
      tell({ [name]: Math.round(context.elapsed()) });
    },
  };

  const onAbort = () => controller.abort(stopped(signal?.reason));
  if (signal?.aborted) onAbort();
  signal?.addEventListener('abort', onAbort);
  const total = timeout?.total ?? Infinity;
  const onTimeout = () =>
    controller.abort(new StreamError('timeout', `The run took over timeout.total, ${total} ms.`));
  const timer = total < 2 ** 31 ? setTimeout(onTimeout, total) : undefined;

  const result = work(context)
    .catch((error) => Promise.reject(unexpected(error)))
    .finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
      tell({ durationMs: Math.round(context.elapsed()) });
      ended = true;
      wake();
    });

  async function* read(left: AbortSignal): AsyncGenerator<StreamEvent, void> {
    for (let next = 0; !left.aborted;) {
      if (next < log.length) yield log[next++]!;
      else if (ended) return void (await result);
      else await new Promise<void>((resume) => waiting.push(resume));
    }
  }

  const spent = () => usage;
  return {
    result,
    // This also handles `result`, so a run that nobody awaits is no unhandled rejection.
    usage: result.then(spent, spent),
    [Symbol.asyncIterator]: () =>
      cancellable((left) => {
        readers++;
        left.addEventListener('abort', () => {
          if (--readers === 0 && !ended) controller.abort(stopped());
          wake();
        });
        return read(left);
      }),
  };
}
