import { StreamError } from '@fieldstream/core';
import type { FrameSource } from '../response/sse';
import { Bell, every } from '../timers';
import { MISSES, type HandlerSettings } from './options';
import { stoppedError } from './produce';
import { failEntry, hasMark, isLastEntry, setMark } from './stored';

/** The most entries that one follower holds in memory. The rest wait in the log. */
const PAGE = 32;

/** Reads a stream's log from after event `position`, no faster than the client takes it. */
export function follow(id: string, position: number, settings: HandlerSettings): FrameSource {
  const { log, ttl, graceMs, leaseMs, tickMs, onError } = settings;
  const bell = new Bell();
  let detach: (() => void) | undefined;
  let mayHaveNews = false;
  let tickIsDue = false;
  let reading = false;
  let cancelled = false;
  let misses = 0;
  let failingSince: number | undefined;

  function wake(): void {
    mayHaveNews = true;
    bell.ring();
  }

  function attach(): void {
    const unsubscribe = log.subscribe(id, wake);
    const stopTicking = every(tickMs, () => {
      // A client that has stopped reading holds nothing, even if it never says goodbye.
      if (tickIsDue && !reading) return detach?.();
      tickIsDue = true;
      wake();
    });
    detach = () => {
      detach = undefined;
      stopTicking();
      unsubscribe();
    };
    mayHaveNews = tickIsDue = true;
  }

  /** Ends the log in a dead producer's place, which also shuts out one that was only stalled. */
  async function checkProducer(): Promise<string[]> {
    misses = (await hasMark(log, id, 'producer')) ? 0 : misses + 1;
    if (misses < MISSES) return [];
    const entry = failEntry(
      (await hasMark(log, id, 'stop'))
        ? stoppedError()
        : new StreamError(
            'server',
            'The server that was producing the stream has gone. Try again.',
          ),
    );
    if (await log.append(id, position + 1, [entry], ttl)) return [entry];
    // Either someone else wrote first, or the log no longer reaches this far.
    const [own, ...news] = await log.read(id, position, PAGE);
    return own ? news : [failEntry(new StreamError('expired', 'The stream is gone. Start again.'))];
  }

  async function readPage(): Promise<string[]> {
    mayHaveNews = false;
    const entries = await log.read(id, position + 1, PAGE);
    if (entries.length) misses = 0;
    mayHaveNews ||= entries.length === PAGE;
    if (!tickIsDue) return entries;
    tickIsDue = false;
    // Not awaited: a log that can only be read should still replay. The next tick tries again.
    if (graceMs !== Infinity) setMark(log, id, 'follower', graceMs).catch(() => {});
    return entries.length ? entries : checkProducer();
  }

  async function nextEntries(): Promise<string[]> {
    while (!cancelled) {
      if (!mayHaveNews) {
        await bell.wait();
        continue;
      }
      try {
        const entries = await readPage();
        failingSince = undefined;
        if (entries.length) return entries;
      } catch (error) {
        if (Date.now() - (failingSince ??= Date.now()) < leaseMs) continue;
        onError(error);
        return [failEntry(new StreamError('server', 'The stream log is out of reach. Try again.'))];
      }
    }
    return [];
  }

  return {
    async next() {
      if (!detach) attach();
      reading = true;
      const entries = await nextEntries();
      reading = false;
      let text = '';
      for (const entry of entries) {
        if (isLastEntry(entry)) {
          detach?.();
          return { text: text + entry, last: true };
        }
        text += `id: ${++position}\n${entry}`;
      }
      return { text, last: false };
    },
    cancel() {
      cancelled = true;
      detach?.();
      bell.ring();
    },
  };
}
