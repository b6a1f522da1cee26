import {
  DEFAULT_HEARTBEAT_MS,
  mended,
  readSource,
  sleep,
  STREAM_ID_HEADER,
  StreamError,
  toStreamError,
  type Cursor,
  type ReadOptions,
  type StreamEvent,
} from '@fieldstream/core';
import type { Run, Transport } from './connection';
import type { PatchStreamOptions } from './options';
import { isResponse, open, send } from './request';
import { attachResume, forgetResume, saveResume } from './resume';
import { watchdog } from './watchdog';

type PatchRun = Run<PatchStreamOptions>;

const MAX_DELAY_MS = 10_000;
/** A connection counts as dead after this many heartbeat intervals of silence. */
const MISSED_HEARTBEATS = 2.5;

/** Patches from a server, over as many connections as it takes. */
export const patchTransport: Transport<PatchStreamOptions> = {
  open: (run) => mended(reconnecting(run), run.options as ReadOptions),
  attach: attachResume,
  forget: forgetResume,
};

async function* reconnecting(run: PatchRun): AsyncGenerator<StreamEvent, void> {
  const { signal, engine } = run;
  const cursor: Cursor = { last: 0 };
  if (run.remote?.id) adopt(run, cursor, run.remote.id);
  else forgetResume(run.options);

  for (let failures = 0; !signal.aborted;) {
    const attempt = new AbortController();
    const drop = () => attempt.abort();
    signal.addEventListener('abort', drop, { signal: attempt.signal });
    // After a change of network the old socket is often dead without saying so.
    globalThis.addEventListener?.('online', () => cursor.id && drop(), { signal: attempt.signal });
    const [position, since] = [cursor.last, Date.now()];
    try {
      yield* connect(run, cursor, attempt.signal, drop);
      if (attempt.signal.aborted) throw new StreamError('network', 'The connection went silent.');
      return;
    } catch (cause) {
      if (signal.aborted) return;
      const error = toStreamError(attempt.signal.aborted ? `${cause}` : cause, 'network');
      const { attempts = 10, delayMs = 250 } = run.options.reconnect ?? {};
      if (cursor.last > position || Date.now() - since > MAX_DELAY_MS) failures = 0;
      // Time offline does not count: the `online` event ends the wait.
      const spent = failures >= attempts && globalThis.navigator?.onLine !== false;
      if (!run.remote || cursor.ended || spent || !mayPass(error)) throw error;

      engine.commit();
      if (signal.aborted) return;
      engine.publish({ status: 'reconnecting' });
      const backoff = Math.min(delayMs * 2 ** failures++, MAX_DELAY_MS) * (0.5 + Math.random() / 2);
      await sleep(error.retryAfterMs ?? backoff, attempt.signal);
    } finally {
      drop();
      if (cursor.ended) run.remote = undefined;
    }
  }
}

const mayPass = ({ code, status = 0 }: StreamError) =>
  code === 'network' || (code === 'http' && (status === 408 || status === 429 || status >= 500));

/** One connection: the first POST, or a GET that goes on from `cursor`. */
async function* connect(
  run: PatchRun,
  cursor: Cursor,
  signal: AbortSignal,
  drop: () => void,
): AsyncGenerator<StreamEvent, void> {
  let listening: AbortController | undefined;
  let feed: (() => void) | undefined;
  const expectHeartbeats = () => {
    listening?.abort();
    listening = new AbortController();
    const ms = (cursor.heartbeatMs ?? DEFAULT_HEARTBEAT_MS) * MISSED_HEARTBEATS;
    if (run.remote) feed = watchdog(ms, listening.signal, drop);
  };
  signal.addEventListener('abort', () => listening?.abort());
  cursor.onStart = () => {
    if (cursor.id) adopt(run, cursor, cursor.id);
    expectHeartbeats();
    if (run.engine.api.getState().status === 'reconnecting') {
      run.engine.publish({ status: 'streaming' });
    }
  };
  expectHeartbeats();

  const { options, remote } = run;
  const source = remote
    ? await send(options, streamUrl(options, remote.id!), {
        signal,
        cache: 'no-store',
        headers: cursor.last ? { 'last-event-id': `${cursor.last}` } : {},
      })
    : await open(options, run.input, { signal, expects: 'patches' });

  if (isResponse(source) && !signal.aborted) {
    const id = source.ok && source.headers.get(STREAM_ID_HEADER);
    if (id) adopt(run, cursor, id);
    expectHeartbeats();
    await run.options.onResponse?.(source);
    if (remote && (source.status === 404 || source.status === 410)) {
      cursor.ended = true;
      forgetResume(options);
      const message = 'The server no longer has this stream. Submit again.';
      throw new StreamError('expired', message, { status: source.status });
    }
  }
  const context = { signal, cursor, onChunk: () => feed?.() };
  for await (const event of readSource(source, options as ReadOptions, context)) {
    run.onData();
    yield event;
  }
}

/** From here on, the run can be resumed and has to be cancelled on the server. */
function adopt(run: PatchRun, cursor: Cursor, id: string): void {
  cursor.id = id;
  // Only `api` says where to reconnect to.
  if (run.options.source || run.remote?.cancel || run.signal.aborted) return;
  if (!run.remote) saveResume(run.options, id, run.input);
  const url = streamUrl(run.options, id);
  // If this request is lost, the server cancels the work after its grace time.
  const cancel = () =>
    send(run.options, url, { method: 'DELETE', keepalive: true }).catch(() => {});
  run.remote = { id, cancel };
}

function streamUrl({ api = '' }: PatchStreamOptions, id: string): string {
  return `${api}${api.includes('?') ? '&' : '?'}stream=${encodeURIComponent(id)}`;
}
