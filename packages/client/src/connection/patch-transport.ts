import {
  mended,
  sleep,
  StreamError,
  toStreamError,
  type Cursor,
  type ReadOptions,
  type StreamEvent,
} from '@fieldstream/core';
import { connect, type Attempt, type PatchRun } from './connect';
import type { Transport } from './connection';
import type { PatchStreamOptions } from './options';
import { attachResume, forgetResume, noteEnd } from './resume';

const MAX_DELAY_MS = 10_000;

/** Patches from a server, over as many connections as it takes. */
export const patchTransport: Transport<PatchStreamOptions> = {
  open: (run) => mended(reconnecting(run), run.options as ReadOptions),
  attach: attachResume,
  forget: forgetResume,
};

async function* reconnecting(run: PatchRun): AsyncGenerator<StreamEvent, void> {
  const { signal } = run;
  const cursor: Cursor = { last: 0 };
  if (!run.remote) forgetResume(run.options);
  let failures = 0;
  let mayStart = true;

  while (!signal.aborted) {
    const controller = new AbortController();
    const attempt: Attempt = {
      signal: controller.signal,
      drop: () => controller.abort(),
      mayStart,
    };
    // After a change of network the old socket is often dead without saying so.
    const onOnline = () => {
      failures = 0;
      if (cursor.id) attempt.drop();
    };
    signal.addEventListener('abort', attempt.drop);
    globalThis.addEventListener?.('online', onOnline);
    try {
      yield* connect(run, cursor, attempt);
      if (!attempt.signal.aborted) return;
      throw new StreamError('network', 'The connection went silent.');
    } catch (cause) {
      if (signal.aborted) return;
      const error = toStreamError(attempt.signal.aborted ? `${cause}` : cause, 'network');
      const { attempts = 10, delayMs = 250 } = run.options.reconnect ?? {};
      if (attempt.worked) failures = 0;
      mayStart = attempt.mayStart;
      // Time offline does not count: the `online` event ends the wait.
      const spent = failures >= attempts && globalThis.navigator?.onLine !== false;
      if (!run.remote?.id || cursor.ended || spent || !mayPass(error)) throw error;

      run.engine.commit();
      if (signal.aborted) return;
      run.engine.publish({ status: 'reconnecting' });
      const backoff = Math.min(delayMs * 2 ** failures++, MAX_DELAY_MS) * (0.5 + Math.random() / 2);
      await sleep(error.retryAfterMs ?? backoff, attempt.signal);
    } finally {
      attempt.drop();
      signal.removeEventListener('abort', attempt.drop);
      globalThis.removeEventListener?.('online', onOnline);
      if (cursor.ended) run.replayed ||= noteEnd(run.options, cursor.id);
      if (cursor.ended || !run.remote?.id) run.remote = undefined;
    }
  }
}

const mayPass = ({ code, status = 0 }: StreamError) =>
  code === 'network' ||
  code === 'timeout' ||
  (code === 'http' && (status === 408 || status === 429 || status >= 500));
