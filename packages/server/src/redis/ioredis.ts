import { ignore, type Driver } from './driver';

/** The part of an ioredis `Redis`, with or without Sentinel, or `Cluster` that the log uses. */
export interface IoRedisClient {
  readonly isCluster: boolean;
  readonly options: {
    keyPrefix?: string;
    scaleReads?: unknown;
    redisOptions?: { keyPrefix?: string };
  };
  call(command: string, args: string[]): Promise<unknown>;
  duplicate(...overrides: never[]): unknown;
}

interface Connection {
  on(event: 'message' | 'error', listener: (channel: string, message: string) => void): unknown;
  subscribe(channel: string): Promise<unknown>;
  unsubscribe(channel: string): Promise<unknown>;
  disconnect(): void;
}

/** A script goes to the primary. A replica may not yet have a stream that was just started. */
const ON_PRIMARY = 'return redis.call(ARGV[1], KEYS[1], unpack(ARGV, 2))';

export function ioRedisDriver(client: IoRedisClient): Driver {
  const { keyPrefix, redisOptions, scaleReads = 'master' } = client.options;
  return {
    keyPrefix: keyPrefix || redisOptions?.keyPrefix || '',
    send(key, [name, ...args]) {
      if (name === 'EVAL' || scaleReads === 'master') return client.call(name!.toLowerCase(), args);
      return client.call('eval', [ON_PRIMARY, '1', key, name!, ...args.slice(1)]);
    },
    openChannels(onMessage) {
      // Subscriptions wait in the queue while the connection opens.
      const options = { enableOfflineQueue: true };
      const overrides = (client.isCluster ? [[], options] : [options]) as never[];
      const connection = client.duplicate(...overrides) as Connection;
      connection.on('error', ignore);
      connection.on('message', (channel, message) => onMessage(message, channel));
      return {
        subscribe: (channel) => connection.subscribe(channel),
        unsubscribe: (channel) => connection.unsubscribe(channel),
        close: () => connection.disconnect(),
      };
    },
  };
}
