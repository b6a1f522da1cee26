/** Called when patches are waiting. It must call `commit` once, now or later. */
export type Scheduler = (commit: () => void) => void;

const FRAME_MS = 16;
/** For a frame that never comes, because the tab was hidden while we waited. */
const MISSED_FRAME_MS = 100;

/** Commits in the next frame, or by timer where there are no frames. */
function nextFrame(commit: () => void): void {
  if (typeof requestAnimationFrame === 'undefined' || globalThis.document?.hidden) {
    setTimeout(commit, FRAME_MS);
    return;
  }
  const run = () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    commit();
  };
  const frame = requestAnimationFrame(run);
  const timer = setTimeout(run, MISSED_FRAME_MS);
}

/** Runs `commit` in the first frame that is at least `throttle` ms after `lastCommit`. */
export function schedule(
  commit: () => void,
  lastCommit: number,
  throttle: number | Scheduler = 0,
): void {
  if (typeof throttle === 'function') return throttle(commit);
  const wait = lastCommit + throttle - performance.now();
  if (wait > 0) setTimeout(() => nextFrame(commit), wait);
  else nextFrame(commit);
}
