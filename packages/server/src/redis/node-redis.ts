import { ignore, type Channels, type Driver, type MessageListener } from './driver';

/** The part of a node-redis client that a subscriber uses. */
export interface RedisConnection {
  readonly isOpen: boolean;
  readonly isReady: boolean;
  on(event: 'ready' | 'error', listener: () => void): unknown;
  connect(): Promise<unknown>;
  subscribe(channel: string, listener: MessageListener): Promise<void>;
  unsubscribe(channel: string, listener: MessageListener): Promise<void>;
  destroy(): void;
}

/** The part of a node-redis client, as made by `createClient`, that the log uses. */
export interface RedisClient {
  readonly isOpen: boolean;
  readonly isReady: boolean;
  sendCommand(args: string[], options?: { abortSignal: AbortSignal }): Promise<unknown>;
  duplicate(): RedisConnection;
}

/** From `createClient`, `createCluster` or `createSentinel`, whose signatures differ by version. */
export interface NodeRedisClient {
  readonly isOpen: boolean;
  sendCommand(...args: never[]): Promise<unknown>;
  subscribe(channel: string, listener: MessageListener): Promise<unknown>;
}

/** All that any of them may have. */
interface AnyClient extends Omit<RedisConnection, 'destroy'> {
  sendCommand(...args: unknown[]): Promise<unknown>;
  duplicate(overrides?: object): AnyClient;
  /** From version 5. */
  destroy?(): void;
  disconnect(): Promise<void>;
}

export function nodeRedisDriver(given: RedisClient | NodeRedisClient, timeoutMs: number): Driver {
  const client = given as unknown as AnyClient;
  const isCluster = 'masters' in client;
  const isSentinel = 'getMasterNode' in client;
  return {
    keyPrefix: '',
    send(key, command) {
      if (!client.isOpen) throw new Error('The Redis client is closed. Call client.connect().');
      if (isCluster) return client.sendCommand(key, false, command);
      if (isSentinel) return client.sendCommand(false, command);
      if (client.isReady) return client.sendCommand(command);
      // Takes the command out of the queue again. Version 4 has the other name.
      const signal = AbortSignal.timeout(timeoutMs);
      return client.sendCommand(command, { abortSignal: signal, signal });
    },
    openChannels(onMessage) {
      if (isSentinel) return sentinelChannels(client, onMessage);
      const copy = isCluster ? client.duplicate({ minimizeConnections: true }) : client.duplicate();
      return ownChannels(copy, onMessage);
    },
  };
}

function ownChannels(connection: AnyClient, onMessage: MessageListener): Channels {
  let onError = ignore;
  connection.on('error', () => onError());
  const connected = connection.connect();
  connected.catch(ignore);

  async function destroy(): Promise<void> {
    onError = ignore;
    if (connection.isOpen) await (connection.destroy ?? connection.disconnect).call(connection);
  }
  return {
    subscribe: (channel) => connected.then(() => connection.subscribe(channel, onMessage)),
    unsubscribe: (channel) => connection.unsubscribe(channel, onMessage),
    close() {
      // node-redis leaks a socket that is destroyed while it opens, so that waits for its outcome.
      onError = () => void destroy().catch(ignore);
      return connected.then(destroy, destroy);
    },
  };
}

/** A Sentinel client opens a connection of its own for subscriptions, and closes it after them. */
function sentinelChannels(client: AnyClient, onMessage: MessageListener): Channels {
  const subscribed = new Set<string>();
  // Its own, so that closing cannot take away what a successor has subscribed to.
  const listener: MessageListener = (message, channel) => onMessage(message, channel);

  async function unsubscribe(channel: string): Promise<void> {
    subscribed.delete(channel);
    if (client.isOpen) await client.unsubscribe(channel, listener);
  }
  return {
    async subscribe(channel) {
      subscribed.add(channel);
      if (client.isOpen) await client.subscribe(channel, listener);
    },
    unsubscribe,
    close: () => Promise.all([...subscribed].map(unsubscribe)),
  };
}
