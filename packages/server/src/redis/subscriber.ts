import { Listeners } from '../resume/listeners';
import { unref } from '../timers';
import { ignore, within, type Channels, type Driver, type MessageListener } from './driver';

/** The wait before a connection that has failed is replaced. */
const RETRY_MS = 500;

/** Shares one connection between all listeners. It is open only while there are any. */
export class Subscriber {
  private readonly listeners = new Listeners();
  private readonly driver: Driver;
  private readonly timeoutMs: number;
  private channels: Channels | undefined;
  private readonly subscribed = new Set<string>();
  /** Channels that have gained their first listener, or lost their last. */
  private changed = new Set<string>();
  private updating = false;
  private ownId: string | undefined;

  constructor(driver: Driver, timeoutMs: number) {
    this.driver = driver;
    this.timeoutMs = timeoutMs;
  }

  /** Published with each message. Our own appends are announced directly, and sooner. */
  get id(): string {
    // Not in the constructor: workerd gives no random values while a module loads.
    this.ownId ??= crypto.randomUUID();
    return this.ownId;
  }

  notify(channel: string): void {
    this.listeners.notify(channel);
  }

  subscribe(channel: string, listener: () => void): () => void {
    const remove = this.listeners.add(channel, listener);
    void this.update(channel);
    return () => {
      remove();
      void this.update(channel);
    };
  }

  /** One round at a time, since clients open and close connections as subscriptions come and go. */
  private async update(channel: string): Promise<void> {
    this.changed.add(channel);
    if (this.updating) return;
    this.updating = true;
    while (this.changed.size > 0) {
      const round = [...this.changed];
      this.changed.clear();
      try {
        if (this.listeners.isEmpty) await this.close();
        else await within(this.timeoutMs, Promise.all(round.map((name) => this.apply(name))));
      } catch {
        await this.close();
        await new Promise((resolve) => unref(setTimeout(resolve, RETRY_MS)));
        this.changed = new Set(this.listeners.keys());
      }
    }
    this.updating = false;
  }

  private async apply(channel: string): Promise<void> {
    const isWanted = this.listeners.has(channel);
    if (isWanted === this.subscribed.has(channel)) return;
    this.channels ??= this.driver.openChannels(this.onMessage);
    if (isWanted) {
      this.subscribed.add(channel);
      await this.channels.subscribe(channel);
      // Whatever was published before the subscription took hold has been missed.
      this.notify(channel);
    } else {
      this.subscribed.delete(channel);
      await this.channels.unsubscribe(channel);
    }
  }

  private async close(): Promise<void> {
    const { channels } = this;
    this.channels = undefined;
    this.subscribed.clear();
    await within(this.timeoutMs, (async () => channels?.close())()).catch(ignore);
  }

  private readonly onMessage: MessageListener = (sender, channel) => {
    if (sender !== this.id) this.notify(channel);
  };
}
