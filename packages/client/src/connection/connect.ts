import {
  DEFAULT_HEARTBEAT_MS,
  readSource,
  STREAM_ID_HEADER,
  StreamError,
  type Cursor,
  type PatchSource,
  type ReadOptions,
  type StreamEvent,
} from '@fieldstream/core';
import type { Run } from './connection';
import type { PatchStreamOptions } from './options';
import { inputKeyOf, isResponse, open, send } from './request';
import { forgetResume, saveResume } from './resume';
import { newSubmitKey, submitHeaders } from './submit-key';
import { watchdog } from './watchdog';

export type PatchRun = Run<PatchStreamOptions>;

/** One connection of a run. */
export interface Attempt {
  signal: AbortSignal;
  drop(): void;
  /** True until the run has sent its POST, or has received any of a stream. */
  mayStart: boolean;
  /** Whether the stream opened, and did not then stay silent until it was dropped. */
  worked?: boolean;
}

/** A connection counts as dead after this many heartbeat intervals of silence. */
const MISSED_HEARTBEATS = 2.5;

/** Reads one connection: the first POST, or a GET that goes on from `cursor`. */
export async function* connect(
  run: PatchRun,
  cursor: Cursor,
  attempt: Attempt,
): AsyncGenerator<StreamEvent, void> {
  const { signal } = attempt;
  let listening: AbortController | undefined;
  let feed: (() => void) | undefined;
  let heardSinceStart = false;
  const expectHeartbeats = () => {
    listening?.abort();
    listening = new AbortController();
    if (!run.remote?.id || signal.aborted) return;
    const ms = (cursor.heartbeatMs ?? DEFAULT_HEARTBEAT_MS) * MISSED_HEARTBEATS;
    feed = watchdog(ms, listening.signal, () => {
      attempt.worked &&= heardSinceStart;
      attempt.drop();
    });
  };
  signal.addEventListener('abort', () => listening?.abort());
  cursor.onStart = () => {
    attempt.worked = true;
    heardSinceStart = false;
    if (cursor.id) adopt(run, cursor, cursor.id);
    expectHeartbeats();
    if (run.engine.api.getState().status === 'reconnecting') {
      run.engine.publish({ status: 'streaming' });
    }
  };
  expectHeartbeats();

  let source: PatchSource | undefined = run.remote?.id
    ? await follow(run, cursor, attempt)
    : undefined;
  if (!source) {
    attempt.mayStart = false;
    expectHeartbeats();
    source = await submit(run, signal);
  }
  if (isResponse(source) && !signal.aborted) {
    const wasFollowing = !!run.remote?.id;
    const id = source.ok && source.headers.get(STREAM_ID_HEADER);
    if (id) adopt(run, cursor, id);
    // Another origin may hide that header, and then `start` has the id.
    if (source.type !== 'cors') forgetKey(run);
    expectHeartbeats();
    await run.options.onResponse?.(source);
    if (wasFollowing && isGone(source)) {
      cursor.ended = true;
      forgetResume(run.options);
      const message = 'The server no longer has this stream. Submit again.';
      throw new StreamError('expired', message, { status: source.status });
    }
  }

  const onChunk = () => {
    heardSinceStart = true;
    forgetKey(run);
    feed?.();
  };
  const context = { signal, cursor, onChunk };
  for await (const event of readSource(source, run.options as ReadOptions, context)) {
    attempt.worked = true;
    attempt.mayStart = false;
    heardSinceStart = true;
    run.onData();
    yield event;
  }
}

const isGone = ({ status }: Response) => status === 404 || status === 410;

/** Asks for the stream that the server holds for this run. Gives nothing if it has to be started. */
async function follow(run: PatchRun, cursor: Cursor, attempt: Attempt) {
  const { signal } = attempt;
  const id = run.remote!.id!;
  const { options } = run;
  adopt(run, cursor, id);
  const response = await send(options, urlWith(options, 'stream', id), {
    signal,
    cache: 'no-store',
    headers: cursor.last ? { 'last-event-id': `${cursor.last}` } : {},
  });
  if (!isGone(response) || !inputKeyOf(options.input) || !attempt.mayStart) return response;

  // A record outlives its stream, and the `input` option still asks for an answer.
  response.body?.cancel().catch(() => {});
  if (signal.aborted) return response;
  forgetResume(options);
  run.remote = undefined;
  run.replayed = false;
  cursor.id = undefined;
  return undefined;
}

/** Starts the work. Until the server has given an id, it is cancelled by the submit's key. */
function submit(run: PatchRun, signal: AbortSignal) {
  const { options, input } = run;
  const context = { signal, expects: 'patches' } as const;
  if (options.source) return open(options, input, context);

  const key = newSubmitKey();
  // A GET: the server may be of another kind, to which a DELETE could mean anything.
  const cancel = canceller(run, 'cancel', key, 'GET');
  const { fetch = globalThis.fetch, format = 'fieldstream' } = options;
  const post: typeof fetch = (...args) => {
    // Only now: a submit that is replaced at once never leaves.
    if (format === 'fieldstream') run.remote = { cancel };
    return fetch(...args);
  };
  return open({ ...options, fetch: post }, input, context, submitHeaders(options, key));
}

function forgetKey(run: PatchRun): void {
  if (!run.remote?.id) run.remote = undefined;
}

/** From here on, the run can be resumed, and is cancelled by the stream's id. */
function adopt(run: PatchRun, cursor: Cursor, id: string): void {
  cursor.id = id;
  const { options } = run;
  // Only `api` says where to reconnect to.
  if (options.source || run.signal.aborted || (run.remote?.id && run.remote.cancel)) return;
  if (!run.remote?.id) saveResume(options, id, run.input);
  run.remote = { id, cancel: canceller(run, 'stream', id, 'DELETE') };
}

/** If its request is lost, the server cancels the work after its grace time. */
function canceller(run: PatchRun, name: string, value: string, method: string): () => void {
  const url = urlWith(run.options, name, value);
  return () =>
    void send(run.options, url, { method, keepalive: true })
      .then((response) => response.body?.cancel())
      .catch(() => {});
}

function urlWith({ api = '' }: PatchStreamOptions, name: string, value: string): string {
  return `${api}${api.includes('?') ? '&' : '?'}${name}=${encodeURIComponent(value)}`;
}
