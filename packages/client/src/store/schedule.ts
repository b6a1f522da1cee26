/** Called when patches are waiting. It must call `commit` once, now or later. */
export type Scheduler = (commit: () => void) => void;

const FRAME_MS = 16;
/** For a frame that never comes, because the tab was hidden while we waited. */
const MISSED_FRAME_MS = 100;
/** Saved up while there is little to do, so that a short burst is never slowed. */
const CREDIT_MS = 1000;

/**
 * The time from one commit to the next that a frame of `cost` ms calls for. Frames get a twentieth
 * of the main thread while text still flows at that rate, and a greater share before it would jerk.
 */
const spacing = (cost: number) => Math.min(cost * 20, 80 + cost * 2, 250);

/** Decides when a store commits: in the next frame, or in a later one while frames are costly. */
export class Pacer {
  #lastCommit = -Infinity;
  #readyAt = -Infinity;

  schedule(commit: () => void, throttle: number | Scheduler | undefined): void {
    if (typeof throttle === 'function') return throttle(commit);
    const run = () => {
      this.#lastCommit = performance.now();
      commit();
    };
    const readyAt = throttle === undefined ? this.#readyAt : this.#lastCommit + throttle;
    const wait = readyAt - performance.now();
    if (wait > 0) setTimeout(() => this.#inFrame(run), wait);
    else this.#inFrame(run);
  }

  #inFrame(commit: () => void): void {
    if (typeof requestAnimationFrame === 'undefined' || globalThis.document?.hidden) {
      setTimeout(commit, FRAME_MS);
      return;
    }
    const run = () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
      commit();
      // This timer fires once the frame has been rendered, laid out and painted.
      const start = this.#lastCommit;
      setTimeout(() => {
        const cost = performance.now() - start;
        this.#readyAt = Math.max(this.#readyAt, start - CREDIT_MS) + spacing(cost);
      });
    };
    const frame = requestAnimationFrame(run);
    const timer = setTimeout(run, MISSED_FRAME_MS);
  }
}
