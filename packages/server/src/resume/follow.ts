import { StreamError } from '@fieldstream/core';
import type { FrameSource } from '../response/sse';
import { Bell, every } from '../timers';
import { MISSES, type HandlerSettings } from './options';
import { stoppedError } from './produce';
import { failEntry, hasMark, isLastEntry, setMark } from './stored';

/** The most entries that one follower holds in memory. The rest wait in the log. */
const PAGE = 32;

const goneError = () =>
  new StreamError('server', 'The server that was producing the stream has gone. Try again.');

const expiredError = () => new StreamError('expired', 'The stream is gone. Start again.');

/** Reads a stream's log from after event `position`, no faster than the client takes it. */
export function follow(id: string, position: number, settings: HandlerSettings): FrameSource {
  const { log, ttl, graceMs, leaseMs, tickMs, pulseMs, onError } = settings;
  const bell = new Bell();
  let detach: (() => void) | undefined;
  let mayHaveNews = false;
  let tickIsDue = false;
  let reading = false;
  let cancelled = false;
  let pulseIsDue = false;
  let heardSincePulse = false;
  let misses = 0;
  /** After an outage of its own, the follower gives the producer time to come back too. */
  let patientUntil = 0;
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
    const stopPulsing = every(pulseMs, () => {
      pulseIsDue = !heardSincePulse;
      heardSincePulse = false;
      if (pulseIsDue) bell.ring();
    });
    detach = () => {
      detach = undefined;
      stopPulsing();
      stopTicking();
      unsubscribe();
    };
    mayHaveNews = tickIsDue = true;
  }

  /** Ends the log in a dead producer's place, which also shuts out one that was only stalled. */
  async function checkProducer(): Promise<string[]> {
    pulseIsDue = false;
    misses = (await hasMark(log, id, 'producer')) ? 0 : misses + 1;
    if (misses < MISSES || Date.now() < patientUntil) return [];
    const entry = failEntry((await hasMark(log, id, 'stop')) ? stoppedError() : goneError());
    const ended = await log.append(id, position + 1, [entry], ttl).catch((error: unknown) => {
      // The log is full or read-only. The client need not wait for it to hear the news.
      onError(error);
      return undefined;
    });
    if (ended) return [entry];

    // Someone else may have written first, or the log may no longer reach this far.
    const [own, ...news] = await log.read(id, position, PAGE);
    if (!own || isLastEntry(own)) return [failEntry(expiredError())];
    mayHaveNews = true;
    return ended === undefined && news.length === 0 ? [entry] : news;
  }

  async function readPage(): Promise<string[]> {
    mayHaveNews = false;
    if (tickIsDue && graceMs !== Infinity) {
      // Not awaited: a log that can only be read should still replay. The next tick tries again.
      setMark(log, id, 'follower', graceMs).catch(() => {});
    }
    tickIsDue = false;
    const entries = await log.read(id, position + 1, PAGE);
    mayHaveNews ||= entries.length === PAGE;
    if (entries.length > 0) {
      misses = 0;
      heardSincePulse = true;
    }
    return entries;
  }

  /** One look at the log. It gives nothing during an outage, until that has lasted too long. */
  async function look(): Promise<string[]> {
    try {
      const entries = await (mayHaveNews ? readPage() : checkProducer());
      failingSince = undefined;
      return entries;
    } catch (error) {
      failingSince ??= Date.now();
      patientUntil = Date.now() + MISSES * tickMs;
      if (Date.now() - failingSince < leaseMs) return [];
      onError(error);
      return [failEntry(new StreamError('server', 'The stream log is out of reach. Try again.'))];
    }
  }

  return {
    async next() {
      if (!detach) attach();
      reading = true;
      let entries: string[] = [];
      while (!cancelled && entries.length === 0) {
        if (mayHaveNews || pulseIsDue) entries = await look();
        else await bell.wait();
      }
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
