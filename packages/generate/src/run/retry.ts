export interface RetryOptions {
  /** For each model. The default is 2. */
  retries?: number;
  /** The default is `exponential`, which doubles the delay each time. */
  backoff?: 'exponential' | 'constant';
  /** Before the first retry. The default is 500. */
  delayMs?: number;
  /** The most that doubling reaches. The default is 8,000. */
  maxDelayMs?: number;
  /** The share of each delay that is taken off at random. The default is 0.25. */
  jitter?: number;
  /** A longer Retry-After is not waited for: the model has failed. The default is 60,000. */
  maxRetryAfterMs?: number;
}

export function retryPolicy(retry: number | RetryOptions = {}): Required<RetryOptions> {
  const {
    retries = 2,
    backoff = 'exponential',
    delayMs = 500,
    maxDelayMs = Math.max(8000, delayMs),
    jitter = 0.25,
    maxRetryAfterMs = 60_000,
  } = typeof retry === 'number' ? { retries: retry } : retry;
  return { retries, backoff, delayMs, maxDelayMs, jitter, maxRetryAfterMs };
}

/** The wait before the retry that follows `retried` others. */
export function backoffMs(policy: Required<RetryOptions>, retried: number): number {
  const { backoff, delayMs, maxDelayMs, jitter } = policy;
  const delay = backoff === 'constant' ? delayMs : Math.min(delayMs * 2 ** retried, maxDelayMs);
  return delay * (1 - Math.min(jitter, 1) * Math.random());
}
