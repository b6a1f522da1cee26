/**
 * Where resumable streams are kept: append-only lists of strings that expire. A log knows nothing
 * of what the strings mean. Every promise must settle in bounded time, rejecting if the store is
 * out of reach; the handler retries.
 */
export interface StreamLog {
  /**
   * In one atomic step: if the list holds exactly `length` entries, adds `entries`, makes the list
   * expire in `ttlMs` and gives true. Otherwise it changes nothing and gives false. A list that
   * is missing or has expired holds none.
   */
  append(key: string, length: number, entries: readonly string[], ttlMs: number): Promise<boolean>;
  /** Up to `count` entries, from index `from`. It does not wait for more. */
  read(key: string, from: number, count: number): Promise<string[]>;
  /**
   * Calls `listener` when the list may have grown, on any instance, until the returned function is
   * called. Extra calls are harmless, and a missed one only delays: readers also poll.
   */
  subscribe(key: string, listener: () => void): () => void;
}
