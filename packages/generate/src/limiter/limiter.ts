// Not built on a queue library: p-queue and Bottleneck keep one budget for each queue. Here two
// sliding budgets are planned together, and every estimate is corrected afterwards.
import { toStreamError } from '@fieldstream/core';
import { checkNumbers } from '../support/checks';
import { pack } from './pack';

export interface LimiterOptions {
  requestsPerMinute?: number;
  /** Input and output together. */
  tokensPerMinute?: number;
  /** The most requests in flight at once. */
  concurrency?: number;
}

export interface Permit {
  /** Ends the request. `tokens` is its real usage, which replaces the estimate. */
  release(tokens?: number): void;
}

export interface Limiter {
  /** Waits for a turn. It rejects with a StreamError if `signal` aborts first. */
  acquire(request?: { tokens?: number; priority?: number; signal?: AbortSignal }): Promise<Permit>;
  /** Starts nothing for `ms`. */
  pause(ms: number): void;
}

interface Waiter {
  tokens: number;
  priority: number;
  start(): void;
}

const MINUTE = 60_000;
/** How many waiting requests are planned together. It bounds how far one can be overtaken. */
const HORIZON = 50;

/**
 * Keeps calls within a provider's limits. Share one between all calls to the same account.
 *
 * No 60 seconds hold more starts or tokens than allowed, counting each request's estimate until
 * its real usage is known. Higher priorities go first. A request larger than `tokensPerMinute`
 * runs alone in an empty minute. The counts live in this process.
 */
export function createLimiter(options: LimiterOptions = {}): Limiter {
  checkNumbers({ ...options }, 1);
  const {
    requestsPerMinute = Infinity,
    tokensPerMinute = Infinity,
    concurrency = Infinity,
  } = options;
  /** By priority, then by arrival. */
  const queue: Waiter[] = [];
  /** The next waiters, all of one priority, grouped by the minute in which they fit together. */
  let plan: Waiter[][] = [];
  /** The starts of the last minute, oldest first. */
  const recent: { at: number; tokens: number }[] = [];
  let running = 0;
  let pausedUntil = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function nextGroup(): Waiter[] {
    const { priority } = queue[0]!;
    if (plan[0]?.[0]?.priority !== priority) {
      const peers = queue.slice(0, HORIZON).filter((waiter) => waiter.priority === priority);
      plan = pack(peers, Math.floor(requestsPerMinute), tokensPerMinute);
    }
    return plan[0]!;
  }

  function remove(waiter: Waiter): void {
    queue.splice(queue.indexOf(waiter), 1);
    plan = plan.map((group) => group.filter((w) => w !== waiter)).filter((group) => group.length);
  }

  function pump(): void {
    clearTimeout(timer);
    const now = performance.now();
    while (recent[0] && recent[0].at + MINUTE <= now) recent.shift();
    while (queue.length && running + 1 <= concurrency) {
      const spent = recent.reduce((sum, { tokens }) => sum + tokens, 0);
      const next = nextGroup().find(({ tokens }) => spent + tokens <= tokensPerMinute);
      if (!next || now < pausedUntil || recent.length + 1 > requestsPerMinute) {
        const wake = now < pausedUntil ? pausedUntil : recent[0]!.at + MINUTE;
        timer = setTimeout(pump, Math.ceil(wake - now));
        return;
      }
      remove(next);
      next.start();
    }
  }

  function grant(tokens: number): Permit {
    const entry = { at: performance.now(), tokens };
    if (Math.min(requestsPerMinute, tokensPerMinute) < Infinity) recent.push(entry);
    running++;
    let released = false;
    return {
      release(used = tokens) {
        if (released) return;
        released = true;
        entry.tokens = used;
        running--;
        pump();
      },
    };
  }

  return {
    acquire: ({ tokens = 0, priority = 0, signal } = {}) =>
      new Promise((resolve, reject) => {
        checkNumbers({ tokens }, 0);
        checkNumbers({ priority }, -Infinity);
        if (signal?.aborted) return reject(toStreamError(signal.reason, 'aborted'));
        const leave = () => {
          remove(waiter);
          reject(toStreamError(signal!.reason, 'aborted'));
          queueMicrotask(pump);
        };
        const waiter: Waiter = {
          tokens: Math.min(tokens, tokensPerMinute),
          priority,
          start() {
            signal?.removeEventListener('abort', leave);
            resolve(grant(waiter.tokens));
          },
        };
        signal?.addEventListener('abort', leave, { once: true });
        queue.splice(queue.findLastIndex((w) => w.priority >= priority) + 1, 0, waiter);
        // Requests made together are then ordered and planned together.
        queueMicrotask(pump);
      }),
    pause(ms) {
      checkNumbers({ ms }, 0);
      pausedUntil = Math.max(pausedUntil, performance.now() + ms);
    },
  };
}
