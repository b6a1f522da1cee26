import { numberOption } from '../response/options';
import type { StreamLog } from '../resume/log';
import { MAX_DELAY_MS } from '../timers';
import { within, type Driver } from './driver';
import { ioRedisDriver, type IoRedisClient } from './ioredis';
import { nodeRedisDriver, type NodeRedisClient, type RedisClient } from './node-redis';
import { Subscriber } from './subscriber';

type Client = RedisClient | NodeRedisClient | IoRedisClient;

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
 * `client` is from `redis` or `ioredis`, for one server, Cluster or Sentinel, and stays yours to
 * connect and close. One more, for pub/sub, is open while this instance has streams or followers.
 */
export function redisLog(client: Client, options: RedisLogOptions = {}): StreamLog {
  const { prefix = 'fieldstream:' } = options;
  const timeoutMs = Math.min(
    Math.ceil(numberOption('timeoutMs', options.timeoutMs ?? 2000)),
    MAX_DELAY_MS,
  );
  const driver = driverFor(client, timeoutMs);
  const subscriber = new Subscriber(driver, timeoutMs);
  const channelOf = (key: string) => driver.keyPrefix + prefix + key;
  // Each command names one key, so Cluster needs no hash tags, and keys are the same everywhere.
  const send = (key: string, command: string[]) => within(timeoutMs, driver.send(key, command));

  return {
    async append(key, length, entries, ttlMs) {
      const name = prefix + key;
      const args = [String(length), String(Math.ceil(ttlMs)), subscriber.id, ...entries];
      const appended = Number(await send(name, ['EVAL', APPEND, '1', name, ...args])) === 1;
      if (appended && entries.length) subscriber.notify(channelOf(key));
      return appended;
    },
    async read(key, from, count) {
      const name = prefix + key;
      const reply = await send(name, ['XRANGE', name, `0-${from + 1}`, '+', 'COUNT', `${count}`]);
      const entries = reply as [id: unknown, fields: [name: unknown, value: unknown]][];
      return entries.map(([, [, entry]]) => String(entry));
    },
    subscribe: (key, listener) => subscriber.subscribe(channelOf(key), listener),
  };
}

function driverFor(client: Client, timeoutMs: number): Driver {
  const given: Record<string, unknown> = Object(client);
  const has = (method: string) => typeof given[method] === 'function';
  if (has('call') && has('duplicate')) return ioRedisDriver(client as IoRedisClient);

  const isNodeRedis = has('sendCommand') && typeof given.isOpen === 'boolean';
  const canSubscribe = has('duplicate') || has('getMasterNode');
  if (isNodeRedis && canSubscribe && !Object(given.options).legacyMode) {
    return nodeRedisDriver(client as NodeRedisClient, timeoutMs);
  }
  throw new TypeError(
    'redisLog needs a client of ioredis 5 or later, or one from createClient(), createCluster() ' +
      'or createSentinel() of redis 4.6 or later. Pools and legacy mode will not do.',
  );
}
