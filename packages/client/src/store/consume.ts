import {
  iterate,
  toStreamError,
  type PatchStream,
  type StreamError,
  type StreamEvent,
} from '@fieldstream/core';
import type { Engine, Intake } from './engine';
import { loadWriter } from './load-writer';
import { installed } from './writer';

/** Feeds a stream to an engine, and resolves once it is settled or replaced. Never rejects. */
export function consume(intake: Intake, stream: PatchStream | Promise<PatchStream>): Promise<void> {
  const { signal } = intake.controller;
  return new Promise((resolve) => {
    if (signal.aborted) resolve();
    signal.addEventListener('abort', () => resolve(), { once: true });
    read(intake, stream)
      .catch((cause) => signal.aborted || fail(intake.engine, toStreamError(cause, 'network')))
      // A subscriber threw on being told of the failure, which is in the state by then.
      .catch(() => resolve());
  });
}

async function read(intake: Intake, opening: PatchStream | Promise<PatchStream>): Promise<void> {
  const { signal } = intake.controller;
  const { schema } = intake.engine.options;
  const stream = await opening;
  const iterator = iteratorOf(intake.keep ? keeping(stream, intake) : stream, signal);

  while (!signal.aborted) {
    const next = iterator.next();
    // The request goes out meanwhile, and its body waits unread.
    if (!installed.writer) await Promise.all([next, loadWriter()]);
    const { done, value: event } = await next;
    if (done || signal.aborted) break;
    try {
      intake.engine.push(event);
    } catch (cause) {
      throw toStreamError(cause, 'bad-patch');
    }
  }
  if (!signal.aborted) intake.engine.commit();

  // An edit during the validation calls for another.
  while (!signal.aborted) {
    const { value } = intake.engine.snapshot.state;
    const losses = intake.engine.queue?.losses ?? [];
    const { outcome, patches } = await installed.writer!.judge(value, schema, losses);
    if (signal.aborted || intake.engine.snapshot.state.value !== value) continue;
    // These patches are about the value on screen, edits and all.
    intake.engine.rebase = undefined;
    if (patches.length) intake.engine.push({ type: 'patch', patches });
    if (!signal.aborted) intake.engine.settle(outcome);
  }
}

/** The stream's own iterator, closed when `signal` aborts. Unlike `iterate`, it costs nothing for each event. */
function iteratorOf(stream: PatchStream, signal: AbortSignal): AsyncIterator<StreamEvent> {
  if ('getReader' in stream) return iterate(stream, signal);
  const iterator = stream[Symbol.asyncIterator]();
  // The reader has left, so a failure to close has nobody to go to.
  const close = () => void (async () => iterator.return?.())().catch(() => {});
  if (signal.aborted) close();
  // Once, or the signal would hold the stream, and a parser's copy of the answer, after its end.
  else signal.addEventListener('abort', close, { once: true });
  return iterator;
}

/** The code for `keep` loads on demand, while the request is on its way. */
function keeping(stream: PatchStream, { engine, controller, start, limits }: Intake): PatchStream {
  const loading = import('./keep').then(
    ({ Keeper }) => new Keeper(start, limits ?? engine.options.limits),
  );
  loading.catch(() => {});
  const events = iterate(stream, controller.signal);
  return (async function* () {
    for await (const event of events) yield* (await loading).translate(event);
    yield (await loading).end();
  })();
}

function fail(engine: Engine, error: StreamError): void {
  try {
    if (error.code === 'invalid' && installed.writer) {
      engine.commit();
      const patches = installed.writer.placeIssues(engine.snapshot, error);
      if (!engine.intake?.outcome) engine.push({ type: 'patch', patches });
    }
  } finally {
    engine.settle(error.code === 'aborted' ? { status: 'stopped' } : { status: 'error', error });
  }
}
