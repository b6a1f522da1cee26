import { sleep, StreamError, type Frame, type PatchStream } from '@fieldstream/core';
import { isLast, paceFrames } from '../response/pace';
import { every } from '../timers';
import { MISSES, type HandlerSettings } from './options';
import { failEntry, hasMark, markKey, setMark, toEntry } from './stored';

export const stoppedError = (): StreamError =>
  new StreamError('aborted', 'The stream was stopped.');

/** The expiry of a running stream's log. It lasts for `ttl` after a producer is found dead. */
export const runningTtl = ({ ttl, leaseMs }: HandlerSettings): number => ttl + leaseMs;

/** Runs the work and writes it to a log that holds only its header. Never rejects. */
export async function produce(
  id: string,
  open: (signal: AbortSignal) => PatchStream | Promise<PatchStream>,
  settings: HandlerSettings,
): Promise<void> {
  const { log, graceMs, leaseMs, tickMs, maxLogSize, onError } = settings;
  const work = new AbortController();
  let length = 1;
  let size = 0;
  let deferred = false;
  let misses = 0;
  let ticking = false;

  async function checkStop(): Promise<void> {
    if (await hasMark(log, id, 'stop')) work.abort(stoppedError());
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
    // Failures are left to `write`, which knows when to give up.
    await Promise.allSettled([
      setMark(log, id, 'producer', leaseMs - MISSES * tickMs),
      log.append(id, length, [], runningTtl(settings)),
      checkStop(),
      checkFollowed(first || deferred),
    ]);
    ticking = false;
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
        await sleep(Math.min(25 * 2 ** tries, tickMs));
      }
    }
    throw new Error(`The log of stream ${id} was lost, or ended by a follower who found it dead.`);
  }

  const stopTicking = every(tickMs, tick);
  let unsubscribe: (() => void) | undefined;
  try {
    // A failed check is made again at the next tick.
    unsubscribe = log.subscribe(markKey(id, 'stop'), () => void checkStop().catch(() => {}));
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
  } catch (error) {
    onError(error);
    work.abort(new StreamError('server', 'The stream log is out of reach.', { cause: error }));
  } finally {
    stopTicking();
    unsubscribe?.();
  }
}

/** Whether a frame says that fields wait for a batch job, which can take hours, or says nothing. */
function defers({ event, data }: Frame): boolean | undefined {
  const deferred: unknown = event === 'meta' ? JSON.parse(data)?.deferred : undefined;
  return deferred === undefined ? undefined : Array.isArray(deferred) && deferred.length > 0;
}
