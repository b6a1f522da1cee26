import { sleep, StreamError, type Frame, type PatchStream } from '@fieldstream/core';
import { isLast, paceFrames } from '../response/pace';
import { Bell, every } from '../timers';
import type { Claim } from './claim';
import { MISSES, runningTtl, type HandlerSettings } from './options';
import { dropMark, failEntry, hasMark, markKey, setMark, toEntry } from './stored';

export const stoppedError = (): StreamError =>
  new StreamError('aborted', 'The stream was stopped.');

// A mark or an expiry that could not be set is left to `write`, which knows when to give up.
const ignore = () => {};

/**
 * Runs the work and writes it to a log that holds only its header. The submit's `claim` is kept for
 * as long as that log. Never rejects.
 */
export async function produce(
  { id, claim }: { id: string; claim?: Claim },
  open: (signal: AbortSignal) => PatchStream | Promise<PatchStream>,
  settings: HandlerSettings,
): Promise<void> {
  const { log, graceMs, leaseMs, tickMs, pulseMs, maxLogSize, onError } = settings;
  const work = new AbortController();
  const stopBell = new Bell();
  let length = 1;
  let size = 0;
  let deferred = false;
  let misses = 0;
  let ticking = false;

  async function checkStop(): Promise<void> {
    if (await hasMark(log, id, 'stop')) work.abort(stoppedError());
  }

  // Not in the log's listener, which runs in the request that stops: workerd lets no request abort
  // another's work. A promise goes on in the request that made it.
  function awaitStop(): void {
    void stopBell.wait().then(() => {
      awaitStop();
      // A failed check is made again at the next tick.
      checkStop().catch(ignore);
    });
  }

  async function checkFollowed(excused: boolean): Promise<void> {
    if (graceMs === Infinity) return;
    // Following itself gives the work a whole grace time from when its excuse ends.
    if (excused) await setMark(log, id, 'follower', graceMs);
    misses = excused || (await hasMark(log, id, 'follower')) ? 0 : misses + 1;
    if (misses < MISSES) return;
    work.abort(new StreamError('aborted', 'The stream was cancelled, as nobody was following it.'));
  }

  async function tick(first = false): Promise<void> {
    if (ticking) return;
    ticking = true;
    await Promise.allSettled([
      log.append(id, length, [], runningTtl(settings)),
      claim?.keep(runningTtl(settings)),
      checkStop(),
      checkFollowed(first || deferred),
    ]);
    ticking = false;
  }

  function pulse(): void {
    setMark(log, id, 'producer', leaseMs - MISSES * pulseMs).catch(ignore);
  }

  /** Appends exactly once, however often it has to try. */
  async function write(entries: string[], ttlMs: number): Promise<void> {
    const began = Date.now();
    for (let tries = 0; ; tries++) {
      try {
        if (await log.append(id, length, entries, ttlMs)) return;
        // An attempt that failed for us may still have reached the log.
        const stored = tries ? await log.read(id, length, entries.length) : [];
        if (entries.every((entry, index) => entry === stored[index])) return;
        break;
      } catch (error) {
        if (Date.now() - began >= leaseMs) throw error;
        await sleep(Math.min(25 * 2 ** tries, pulseMs));
      }
    }
    throw new Error(`The log of stream ${id} was lost, or ended by a follower who found it dead.`);
  }

  const timers = [every(tickMs, tick), every(pulseMs, pulse)];
  let unsubscribe: (() => void) | undefined;
  try {
    awaitStop();
    unsubscribe = log.subscribe(markKey(id, 'stop'), stopBell.ring);
    pulse();
    void tick(true);
    const nextFrames = paceFrames(() => open(work.signal), work.signal, settings);
    for (let last = false; !last;) {
      const frames = await nextFrames();
      const entries: string[] = [];
      for (const frame of frames) {
        const entry = toEntry(frame);
        last = isLast(frame);
        if (!last && (size += entry.length) > maxLogSize) {
          const error = new StreamError('limit', `The stream outgrew maxLogSize (${maxLogSize}).`);
          onError(error);
          work.abort(error);
          entries.push(failEntry(error));
          last = true;
          break;
        }
        // Whatever else `start` began should not go on for a stream that has failed.
        if (frame.event === 'fail') work.abort();
        entries.push(entry);
        deferred = defers(frame) ?? deferred;
      }
      await write(entries, last ? settings.ttl : runningTtl(settings));
      length += entries.length;
    }
    await claim?.keep(settings.ttl).catch(ignore);
  } catch (error) {
    onError(error);
    work.abort(new StreamError('server', 'The stream log is out of reach.', { cause: error }));
    // A full log takes no entry, but may still let this expire, which tells the followers.
    dropMark(log, id, 'producer').catch(ignore);
  } finally {
    for (const stop of timers) stop();
    unsubscribe?.();
  }
}

/** Whether a frame says that fields wait for a batch job, which can take hours, or says nothing. */
function defers({ event, data }: Frame): boolean | undefined {
  const deferred: unknown = event === 'meta' ? JSON.parse(data)?.deferred : undefined;
  return deferred === undefined ? undefined : Array.isArray(deferred) && deferred.length > 0;
}
