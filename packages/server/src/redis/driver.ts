export type MessageListener = (message: string, channel: string) => void;

/** What the log needs of Redis, whichever client reaches it. */
export interface Driver {
  /** What the client itself puts before keys, and not before channels. */
  keyPrefix: string;
  /** Sends a command about `key` to that key's primary. */
  send(key: string, command: string[]): Promise<unknown>;
  openChannels(onMessage: MessageListener): Channels;
}

/** A connection for pub/sub. */
export interface Channels {
  subscribe(channel: string): Promise<unknown>;
  unsubscribe(channel: string): Promise<unknown>;
  close(): unknown;
}

/** Messages are only hints, and readers also poll, so a failure of pub/sub needs no answer. */
export const ignore = (): void => {};

/** Left alone, clients queue commands while Redis is away, and wait for ever for a reply. */
export function within<T>(ms: number, reply: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Redis did not answer within ${ms} ms.`)), ms);
    void reply.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
