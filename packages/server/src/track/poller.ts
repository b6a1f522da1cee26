import { unref } from '../timers';

const [LEAST_MS, MOST_MS] = [30, 1000];

/** Calls `poll` for as long as it gives true, and less often the longer nothing has happened. */
export class Poller {
  private readonly poll: () => boolean;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private stopped = false;

  constructor(poll: () => boolean) {
    this.poll = poll;
  }

  /** Something has happened, and more is likely to. */
  hurry(): void {
    if (!this.stopped) this.schedule(LEAST_MS);
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }

  private schedule(ms: number): void {
    clearTimeout(this.timer);
    const next = () => this.poll() && this.schedule(Math.min(Math.ceil(ms * 1.2), MOST_MS));
    this.timer = unref(setTimeout(next, ms));
  }
}
