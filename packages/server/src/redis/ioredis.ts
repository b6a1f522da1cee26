import { ignore, type Channels, type Driver, type MessageListener } from './driver';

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
  on(event: 'message', listener: (channel: string, message: string) => void): unknown;
  on(event: 'ready' | 'error', listener: () => void): unknown;
  subscribe(...channels: string[]): Promise<unknown>;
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
    openChannels: (onMessage) => openChannels(client, onMessage),
  };
}

function openChannels(client: IoRedisClient, onMessage: MessageListener): Channels {
  const options = {
    // Subscriptions wait in the queue while the connection opens.
    enableOfflineQueue: true,
    // Done below. Version 5 does not catch its own attempt, so a close during it ends the process.
    autoResubscribe: false,
  };
  const overrides = (client.isCluster ? [[], options] : [options]) as never[];
  const connection = client.duplicate(...overrides) as Connection;
  const subscribed = new Set<string>();
  connection.on('error', ignore);
  connection.on('message', (channel, message) => onMessage(message, channel));
  connection.on('ready', () => {
    if (subscribed.size > 0) connection.subscribe(...subscribed).catch(ignore);
  });
  return {
    async subscribe(channel) {
      await connection.subscribe(channel);
      subscribed.add(channel);
    },
    unsubscribe(channel) {
      subscribed.delete(channel);
      return connection.unsubscribe(channel);
    },
    close: () => connection.disconnect(),
  };
}
