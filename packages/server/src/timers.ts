/** Longer delays overflow, and fire at once. */
export const MAX_DELAY_MS: number = 2 ** 31 - 1;

/** Lets a Node process exit while `timer` is pending. Other runtimes' timers are plain numbers. */
export function unref<Timer>(timer: Timer): Timer {
  (timer as { unref?(): void }).unref?.();
  return timer;
}

/** Calls `tick` every `ms` without keeping the process alive, until the returned function is called. */
export function every(ms: number, tick: () => void): () => void {
  const timer = unref(setInterval(tick, Math.min(ms, MAX_DELAY_MS)));
  return () => clearInterval(timer);
}

/** Where one loop waits for news. A `ring` with nobody waiting is lost, so check before waiting. */
export class Bell {
  private wake: (() => void) | undefined;

  wait(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve));
  }

  readonly ring = (): void => {
    this.wake?.();
    this.wake = undefined;
  };
}
