import {
  invalidError,
  isContainer,
  isPointer,
  iterate,
  splitPointer,
  StreamError,
  toStreamError,
  validate,
  valueAt,
  type Issue,
  type Patch,
  type PatchStream,
  type Repair,
  type Schema,
  type StreamEvent,
} from '@fieldstream/core';
import type { Engine, Intake } from './engine';
import { loadWriter } from './load-writer';
import { writer } from './writer';

/** Feeds a stream to an engine, and resolves once it is settled or replaced. Never rejects. */
export function consume(intake: Intake, stream: PatchStream | Promise<PatchStream>): Promise<void> {
  const { signal } = intake.controller;
  return new Promise((resolve) => {
    if (signal.aborted) resolve();
    signal.addEventListener('abort', () => resolve());
    read(intake, stream)
      .catch((cause) => signal.aborted || fail(intake.engine, toStreamError(cause, 'network')))
      // A subscriber threw on being told of the failure, which is in the state by then.
      .catch(() => resolve());
  });
}

async function read(intake: Intake, opening: PatchStream | Promise<PatchStream>): Promise<void> {
  const { signal } = intake.controller;
  const { lossless, schema } = intake.engine.options;
  const loading = loadWriter();
  let stream = await opening;
  if (intake.keep) stream = keeping(stream, intake);
  const iterator = iteratorOf(stream, signal);
  let losses: Repair[] = [];

  while (!signal.aborted) {
    const { done, value: event } = await iterator.next();
    if (!writer.write) await loading;
    if (done || signal.aborted) break;
    try {
      intake.engine.push(event);
      if (lossless) losses = lossesAfter(event, losses);
    } catch (cause) {
      throw toStreamError(cause, 'bad-patch');
    }
  }
  if (!signal.aborted) intake.engine.commit();
  while (!signal.aborted) await finish(intake, schema, losses);
}

/** The stream's own iterator, closed when `signal` aborts. Unlike `iterate`, it costs nothing for each event. */
function iteratorOf(stream: PatchStream, signal: AbortSignal): AsyncIterator<StreamEvent> {
  if ('getReader' in stream) return iterate(stream, signal);
  const iterator = stream[Symbol.asyncIterator]();
  // The reader has left, so a failure to close has nobody to go to.
  const close = () => void (async () => iterator.return?.())().catch(() => {});
  if (signal.aborted) close();
  else signal.addEventListener('abort', close);
  return iterator;
}

/** The code for `keep` loads on demand, while the request is on its way. */
function keeping(stream: PatchStream, { engine, controller, start }: Intake): PatchStream {
  const loading = import('./keep').then(({ Keeper }) => new Keeper(start, engine.options.limits));
  loading.catch(() => {});
  const events = iterate(stream, controller.signal);
  return (async function* () {
    for await (const event of events) yield* (await loading).translate(event);
    yield (await loading).end();
  })();
}

/** The lossy repairs that still bear on the value: a retry on the server writes over earlier ones. */
function lossesAfter(event: StreamEvent, losses: Repair[]): Repair[] {
  if (event.type !== 'patch') return losses;
  for (const { op, path } of losses.length ? event.patches : []) {
    const rewrites = op === 'replace' || (op === 'add' && !path);
    if (rewrites) losses = losses.filter((loss) => !`${loss.path}/`.startsWith(`${path}/`));
  }
  for (const repair of event.repairs ?? []) if (repair.lossy) losses.push(repair);
  return losses;
}

/** Validates the value and settles the stream, unless an edit changes the value in the meantime. */
async function finish(intake: Intake, schema: Schema | undefined, losses: Repair[]): Promise<void> {
  const { value } = intake.engine.snapshot.state;
  if (value === undefined) {
    const message = 'The stream ended without a value. Check what its source sent.';
    throw new StreamError('no-json', message);
  }
  const checking = schema ? validate(schema, value) : Promise.resolve({ value, issues: undefined });
  const outcome = await checking.catch((cause) => {
    throw toStreamError(cause, 'invalid');
  });
  const { engine, controller } = intake;
  if (controller.signal.aborted || engine.snapshot.state.value !== value) return;

  const issues = losses.map(({ kind, path }) => ({
    path,
    message: `A repair (${kind}) dropped something that the model wrote.`,
  }));
  if (!outcome.issues && !issues.length) {
    return engine.settle({ status: 'complete', result: outcome.value });
  }
  const error = invalidError([...(outcome.issues ?? []), ...issues]);
  // The value is whole, so the fields without an issue are complete.
  const patches: Patch[] = [...error.issues!.map(issuePatch), { op: 'done', path: '' }];
  engine.push({ type: 'patch', patches });
  engine.settle({ status: 'error', error });
}

const issuePatch = ({ path, message }: Issue): Patch => ({ op: 'done', path, issue: message });

function fail(engine: Engine, error: StreamError): void {
  try {
    if (writer.write && error.code === 'invalid' && Array.isArray(error.issues)) {
      engine.commit();
      const patches = error.issues.filter((issue) => canLand(engine, issue)).map(issuePatch);
      if (!engine.intake?.outcome) engine.push({ type: 'patch', patches });
    }
  } finally {
    engine.settle(error.code === 'aborted' ? { status: 'stopped' } : { status: 'error', error });
  }
}

/**
 * A source's issues may be about some inner value of its own, and ours may be half written. So one
 * is put on its field only where that calls nothing else finished.
 */
function canLand({ marks, snapshot }: Engine, issue: Issue): boolean {
  if (!isPointer(issue?.path)) return false;
  const keys = splitPointer(issue.path);
  const value = valueAt(snapshot.state.value, keys);
  return marks.read(keys).final || (value !== undefined && !isContainer(value));
}
