/** Called when patches are waiting. It must call `commit` once, now or later. */
export type Scheduler = (commit: () => void) => void;

/** Commits what is waiting, and returns about how many characters that was. */
type Commit = () => number;

const FRAME_MS = 16;
/** For a frame that never comes, because the tab was hidden while we waited. */
const MISSED_FRAME_MS = 100;
/** Saved up while there is little to do, so that a short burst is never slowed. */
const CREDIT_MS = 500;
/** Characters a millisecond, or some 500 tokens a second: lines go by faster than frames show them. */
const FLOOD_RATE = 2;
/** While frames keep up, only one in this many is timed, since the timer is a task of its own. */
const SAMPLE_EVERY = 16;

/** The time from one commit to the next that a frame of `cost` ms calls for. */
function spacing(cost: number, flooded: boolean): number {
  // The timer that measures a frame may itself be this late.
  if (cost <= 1) return 0;
  // A twentieth of the main thread while text still flows at that, and more before it would jerk.
  if (flooded) return Math.min(cost * 20, 80 + cost * 2, 250);
  // A frame that takes as long as two is behind already. Half the time is left for input.
  return cost > FRAME_MS * 2 ? Math.min(cost * 2, 250) : 0;
}

/** Decides when a store commits: in the next frame, or later if the page would fall behind. */
export class Pacer {
  #lastCommit = -Infinity;
  #readyAt = -Infinity;
  /** Characters a millisecond, averaged over about the last second. */
  #rate = 0;
  #untimed = 0;
  /** The commit for which a frame has been requested. */
  #waiting: { commit: Commit; since: number } | undefined;
  #guard: ReturnType<typeof setTimeout> | undefined;

  schedule(commit: Commit, throttle: number | Scheduler | undefined): void {
    if (typeof throttle === 'function') return throttle(() => void commit());
    const readyAt = throttle === undefined ? this.#readyAt : this.#lastCommit + throttle;
    const wait = readyAt - performance.now();
    if (wait > 0) setTimeout(() => this.#inFrame(commit), wait);
    else this.#inFrame(commit);
  }

  #inFrame(commit: Commit): void {
    if (typeof requestAnimationFrame === 'undefined' || globalThis.document?.hidden) {
      setTimeout(() => this.#run(commit), FRAME_MS);
      return;
    }
    this.#waiting = { commit, since: performance.now() };
    requestAnimationFrame(this.#onFrame);
    if (this.#guard === undefined) this.#guard = setTimeout(this.#onGuard, MISSED_FRAME_MS);
  }

  readonly #onFrame = (): void => {
    const waiting = this.#waiting;
    if (!waiting) return;
    this.#waiting = undefined;
    this.#run(waiting.commit);
    this.#timeFrame();
  };

  /** One timer watches over many frames: setting and clearing one for each costs as much as a commit. */
  readonly #onGuard = (): void => {
    this.#guard = undefined;
    if (!this.#waiting) return;
    const left = this.#waiting.since + MISSED_FRAME_MS - performance.now();
    if (left >= 1) this.#guard = setTimeout(this.#onGuard, left);
    else this.#onFrame();
  };

  #run(commit: Commit): void {
    const now = performance.now();
    const faded = this.#rate * Math.exp((this.#lastCommit - now) / 1000);
    this.#lastCommit = now;
    this.#rate = faded + commit() / 1000;
  }

  #timeFrame(): void {
    const flooded = this.#rate > FLOOD_RATE;
    if (!flooded && this.#untimed-- > 0) return;
    const start = this.#lastCommit;
    // This timer fires once the frame has been rendered, laid out and painted.
    setTimeout(() => {
      const gap = spacing(performance.now() - start, flooded);
      this.#readyAt = Math.max(this.#readyAt, start - CREDIT_MS) + gap;
      this.#untimed = gap ? 0 : SAMPLE_EVERY - 1;
    });
  }
}
