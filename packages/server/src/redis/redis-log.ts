import { numberOption } from '../response/options';
import type { StreamLog } from '../resume/log';
import { MAX_DELAY_MS } from '../timers';
import { Subscriber, type RedisConnection } from './subscriber';

/** The part of a node-redis client, as made by `createClient`, that the log uses. */
export interface RedisClient {
  readonly isOpen: boolean;
  readonly isReady: boolean;
  sendCommand(args: string[], options?: { abortSignal: AbortSignal }): Promise<unknown>;
  duplicate(): RedisConnection;
}

export interface RedisLogOptions {
  /** Put before every key and channel. Default `fieldstream:`. */
  prefix?: string;
  /** A command with no answer by then counts as failed. Default 2,000. */
  timeoutMs?: number;
}

// Entry n has the id 0-(n+1), since Redis reserves 0-0. So an index finds its entry with no search.
const APPEND = `
local length = tonumber(ARGV[1])
if redis.call('XLEN', KEYS[1]) ~= length then return 0 end
for i = 4, #ARGV do redis.call('XADD', KEYS[1], '0-' .. (length + i - 3), 'e', ARGV[i]) end
redis.call('PEXPIRE', KEYS[1], ARGV[2])
if #ARGV > 3 then redis.call('PUBLISH', KEYS[1], ARGV[3]) end
return 1`;

/**
 * A log on Redis Streams, shared by every instance that uses the same Redis and prefix.
 * `client` stays yours to connect and close. One more connection, for pub/sub, is open while this
 * instance has streams or followers, however many.
 */
export function redisLog(client: RedisClient, options: RedisLogOptions = {}): StreamLog {
  if (typeof client?.sendCommand !== 'function' || typeof client.isReady !== 'boolean') {
    throw new TypeError('redisLog needs a client from createClient() of the redis package.');
  }
  const { prefix = 'fieldstream:' } = options;
  const timeoutMs = Math.min(
    Math.ceil(numberOption('timeoutMs', options.timeoutMs ?? 2000)),
    MAX_DELAY_MS,
  );
  const subscriber = new Subscriber(() => client.duplicate());

  // Left alone, the client would queue commands while Redis is away, and wait for ever for a reply.
  function send(args: string[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (!client.isOpen) throw new Error('The Redis client is closed. Call client.connect().');
      const unsent = client.isReady ? undefined : AbortSignal.timeout(timeoutMs);
      const reply = client.sendCommand(args, unsent && { abortSignal: unsent });
      const expire = () => reject(new Error(`Redis did not answer within ${timeoutMs} ms.`));
      const timer = setTimeout(expire, timeoutMs);
      void reply.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  return {
    async append(key, length, entries, ttlMs) {
      const args = [String(length), String(Math.ceil(ttlMs)), subscriber.id, ...entries];
      const appended = Number(await send(['EVAL', APPEND, '1', prefix + key, ...args])) === 1;
      if (appended && entries.length) subscriber.notify(prefix + key);
      return appended;
    },
    async read(key, from, count) {
      const range = ['XRANGE', prefix + key, `0-${from + 1}`, '+', 'COUNT', String(count)];
      const reply = (await send(range)) as [id: unknown, fields: [name: unknown, value: unknown]][];
      return reply.map(([, [, entry]]) => String(entry));
    },
    subscribe: (key, listener) => subscriber.subscribe(prefix + key, listener),
  };
}
