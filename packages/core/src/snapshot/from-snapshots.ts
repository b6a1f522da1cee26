import { invalidError, StreamError, toStreamError } from '../error';
import type { Schema } from '../schema/schema';
import { validate } from '../schema/validate';
import { cancellable, iterate, type PatchStream } from '../stream';
import { Follower } from './follower';
import { issuePatches } from './issues';

/** Each item is the whole value so far. */
export type SnapshotSource = AsyncIterable<unknown> | Iterable<unknown> | ReadableStream<unknown>;

export interface SnapshotOptions {
  /** Tells what to hold back at the writing edge, and validates the last snapshot. */
  schema?: Schema;
}

/**
 * Turns snapshots of a growing value into a stream of patches, each with only what has changed.
 *
 * 1. A field is done once the writer has moved past it, and reopens if it changes after that.
 * 2. A number, enum or URL at the writing edge is held back, as is a null or empty list ahead of it.
 * 3. The last snapshot is the answer, unless the source has BAML's `getFinalResponse()`.
 * 4. The stream fails with `invalid` if the answer breaks `schema` or a snapshot has a cycle, and
 *    with `no-json` if there was no snapshot. What the source throws is passed on as it is, so that
 *    `toResponse` keeps it from the browser.
 * 5. Leaving the stream closes the source.
 */
export function fromSnapshots(
  snapshots: SnapshotSource | PromiseLike<SnapshotSource>,
  { schema }: SnapshotOptions = {},
): PatchStream {
  const opened = Promise.resolve(snapshots);
  // It may reject before anybody reads the stream, which then reports it.
  opened.catch(() => {});

  return cancellable(async function* (signal) {
    const source = await opened;
    const follower = new Follower(schema);
    for await (const snapshot of iterate(readable(source), signal)) {
      const patches = follower.update(snapshot);
      if (patches.length > 0) yield { type: 'patch', patches };
    }
    if (signal.aborted) return;

    const patches = follower.finish(await finalOf(source));
    if (follower.value === undefined) {
      throw new StreamError('no-json', 'The source ended without a snapshot.');
    }
    const issues = schema && (await issuesOf(schema, follower.value));
    yield { type: 'patch', patches: patches.concat(issuePatches(issues ?? [])) };
    if (issues) throw invalidError(issues);
  });
}

function readable(source: SnapshotSource): AsyncIterable<unknown> | ReadableStream<unknown> {
  if (typeof source === 'object' && source !== null) {
    if ('getReader' in source || Symbol.asyncIterator in source) return source;
    if (Symbol.iterator in source) return each(source);
  }
  throw new TypeError('fromSnapshots needs an iterable or a ReadableStream of values.');
}

async function* each(snapshots: Iterable<unknown>): AsyncGenerator<unknown> {
  yield* snapshots;
}

/** BAML's partials stop short of its answer, and only this method reports an answer that failed. */
function finalOf(source: object): unknown {
  return (source as { getFinalResponse?(): unknown }).getFinalResponse?.();
}

async function issuesOf(schema: Schema, value: unknown) {
  try {
    return (await validate(schema, value)).issues;
  } catch (cause) {
    throw toStreamError(cause, 'invalid');
  }
}
