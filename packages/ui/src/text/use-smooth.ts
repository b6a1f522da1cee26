import { useEffect, useRef, useState } from 'react';

/** A burst is spread over this many milliseconds. */
const SPREAD_MS = 200;
/** Enough text on either side of a cut to hold the longest emoji sequences. */
const REACH = 64;

let segmenter: Intl.Segmenter | undefined;

/** The end of the grapheme that holds the character at `index`, searched from the cut `from`. */
function graphemeEnd(text: string, from: number, index: number): number {
  segmenter ??= new Intl.Segmenter();
  const found = segmenter.segment(text.slice(from, index + REACH)).containing(index - from);
  return found ? from + found.index + found.segment.length : text.length;
}

const canAnimate = () =>
  'Segmenter' in Intl && !globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;

/** The part of `text` to show now. What is there on mount shows at once, and growth is eased in. */
export function useSmooth(whole: string, enabled: boolean): string {
  const text = enabled ? whole : '';
  const [shown, show] = useState(text);
  const frameAt = useRef(0);

  // Text that was replaced, and not grown, has nothing to ease from.
  const grew = text.slice(0, shown.length) === shown;
  if (!grew) show(text);

  useEffect(() => {
    let cut = grew ? shown.length : text.length;
    if (cut >= text.length) return;
    // Linear from here, so that it ends on time. New text restarts it with the larger backlog.
    const start = Math.max(frameAt.current, performance.now() - 16);
    const from = cut;
    let frame = requestAnimationFrame(function step() {
      frameAt.current = performance.now();
      const share = canAnimate() ? (frameAt.current - start) / SPREAD_MS : 1;
      const due = from + Math.floor((text.length - from) * share);
      if (share >= 1) cut = text.length;
      else if (due >= cut) cut = graphemeEnd(text, cut, due);
      show(text.slice(0, cut));
      if (cut < text.length) frame = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(frame);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `shown` is only where it starts
  }, [text]);

  return enabled && grew ? shown : whole;
}
