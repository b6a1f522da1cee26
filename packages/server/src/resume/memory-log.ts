import { StreamError } from '@fieldstream/core';
import { numberOption } from '../response/options';
import { MAX_DELAY_MS, unref } from '../timers';
import { Listeners } from './listeners';
import type { StreamLog } from './log';

export interface MemoryLogOptions {
  /** New streams are refused while this many characters are stored. Default 256 Mi. */
  maxSize?: number;
}

interface List {
  entries: string[];
  size: number;
  expiresAt: number;
  /** When `timer` fires. Most appends only push the expiry back, and need no new timer. */
  checkAt: number;
  timer?: ReturnType<typeof setTimeout>;
}

/** A log in this process's memory: for one instance, and gone when it restarts. */
export function memoryLog(options: MemoryLogOptions = {}): StreamLog {
  const maxSize = numberOption('maxSize', options.maxSize ?? 2 ** 28);
  const lists = new Map<string, List>();
  const listeners = new Listeners();
  let size = 0;

  /** The list under `key`, which is dropped here if it has expired. */
  function live(key: string): List | undefined {
    const list = lists.get(key);
    if (!list || list.expiresAt > Date.now()) return list;
    clearTimeout(list.timer);
    lists.delete(key);
    size -= list.size;
    return undefined;
  }

  function checkAtExpiry(key: string): void {
    const list = live(key);
    if (!list) return;
    clearTimeout(list.timer);
    list.checkAt = list.expiresAt;
    const delay = Math.min(list.expiresAt - Date.now(), MAX_DELAY_MS);
    list.timer = unref(setTimeout(checkAtExpiry, delay, key));
  }

  return {
    async append(key, length, entries, ttlMs) {
      const list = live(key) ?? { entries: [], size: 0, expiresAt: 0, checkAt: Infinity };
      if (list.entries.length !== length) return false;
      const added = entries.reduce((sum, entry) => sum + entry.length, 0);
      // Only new streams are refused: a running one must be able to reach its end.
      if (!length && added && size >= maxSize) {
        throw new StreamError('limit', 'memoryLog is full. Raise maxSize or shorten the ttl.');
      }
      for (const entry of entries) list.entries.push(entry);
      list.size += added;
      size += added;
      list.expiresAt = Date.now() + ttlMs;
      lists.set(key, list);
      if (list.expiresAt < list.checkAt) checkAtExpiry(key);
      if (entries.length) listeners.notify(key);
      return true;
    },
    read: async (key, from, count) => live(key)?.entries.slice(from, from + count) ?? [],
    subscribe: (key, listener) => listeners.add(key, listener),
  };
}
