const [LEAST_MS, MOST_MS] = [16, 100];
/** A write costs far more than a token does, so a busy process makes fewer and larger ones. */
const WRITES_PER_MS = 10;

/** The streams in this process that have just written. */
let resting = 0;

/**
 * Calls `over` when a stream that has just written may write again: after `flushMs`, or else after
 * a time that suits the load. The returned function cancels that.
 */
export function rest(flushMs: number | undefined, over: () => void): () => void {
  // Few different delays, since Node keeps a list of timers for each.
  const share = Math.ceil(++resting / WRITES_PER_MS / 10) * 10;
  let counted = true;
  const timer = setTimeout(
    () => {
      leave();
      over();
    },
    flushMs ?? Math.min(Math.max(share, LEAST_MS), MOST_MS),
  );

  function leave(): void {
    if (counted) resting--;
    counted = false;
  }
  return () => {
    leave();
    clearTimeout(timer);
  };
}
