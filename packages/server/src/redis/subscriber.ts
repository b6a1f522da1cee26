import { Listeners } from '../resume/listeners';

type MessageListener = (message: string, channel: string) => void;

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

// Messages are only hints, and readers also poll, so no failure here needs an answer.
const ignore = () => {};

/** Shares one connection between all listeners. It is open only while there are any. */
export class Subscriber {
  /** Published with each message. Our own appends are announced directly, and sooner. */
  readonly id: string = crypto.randomUUID();
  private readonly listeners = new Listeners();
  private readonly duplicate: () => RedisConnection;
  private connection: RedisConnection | undefined;

  constructor(duplicate: () => RedisConnection) {
    this.duplicate = duplicate;
  }

  notify(channel: string): void {
    this.listeners.notify(channel);
  }

  subscribe(channel: string, listener: () => void): () => void {
    const isNew = !this.listeners.has(channel);
    const remove = this.listeners.add(channel, listener);
    if (!this.connection?.isOpen) this.connect();
    else if (isNew && this.connection.isReady) this.listen(channel);

    return () => {
      remove();
      if (this.listeners.has(channel)) return;
      // node-redis leaks a socket that is destroyed while it opens, so that waits for its outcome.
      if (this.connection?.isReady) this.closeIfIdle(this.connection);
      this.connection?.unsubscribe(channel, this.onMessage).catch(ignore);
    };
  }

  private connect(): void {
    const connection = (this.connection = this.duplicate());
    connection.on('error', () => this.closeIfIdle(connection));
    connection.on('ready', () => {
      for (const channel of this.listeners.keys()) this.listen(channel);
      this.closeIfIdle(connection);
    });
    connection.connect().catch(ignore);
  }

  private closeIfIdle(connection: RedisConnection): void {
    if (connection !== this.connection || !this.listeners.isEmpty) return;
    this.connection = undefined;
    if (connection.isOpen) connection.destroy();
  }

  private listen(channel: string): void {
    // Whatever was published before the subscription took hold has been missed.
    this.connection?.subscribe(channel, this.onMessage).then(() => this.notify(channel), ignore);
  }

  private readonly onMessage: MessageListener = (sender, channel) => {
    if (sender !== this.id) this.notify(channel);
  };
}
