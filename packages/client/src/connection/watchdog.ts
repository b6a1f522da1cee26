/** Calls `bark` after `ms` without a call to the returned function, unless `signal` aborts first. */
export function watchdog(
  ms: number | undefined,
  signal: AbortSignal,
  bark: () => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const feed = () => {
    // A longer delay overflows and would fire at once.
    if (!ms || ms >= 2 ** 31) return;
    clearTimeout(timer);
    if (!signal.aborted) timer = setTimeout(bark, ms);
  };
  signal.addEventListener('abort', feed);
  feed();
  return feed;
}
