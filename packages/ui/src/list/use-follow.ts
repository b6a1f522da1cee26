import type { Ref } from 'react';
import { useWhile } from '../part/refs';

/** Within this many pixels of the end, a reader who scrolls down has come back. */
const NEAR = 32;

/** Gives the ref for a list, and keeps the list's end in view while `active`. */
export const useFollow = (active: boolean, ref: Ref<HTMLElement>): Ref<HTMLElement> =>
  useWhile(active, follow, ref);

/** The list itself if it scrolls, else the nearest ancestor that does, else the page. */
function scrollerOf(list: Element): Element {
  const page = document.scrollingElement ?? document.documentElement;
  for (let box: Element | null = list; box && box !== page; box = box.parentElement) {
    const overflows = box.scrollHeight > box.clientHeight;
    if (overflows && /auto|scroll/.test(getComputedStyle(box).overflowY)) return box;
  }
  return page;
}

/** How far the end of the list is below the view. */
function distance(list: Element, scroller: Element): number {
  const { scrollHeight, scrollTop, clientHeight, clientTop } = scroller;
  const room = scrollHeight - scrollTop - clientHeight;
  if (scroller === list) return room;
  const top = scroller === document.scrollingElement ? 0 : scroller.getBoundingClientRect().top;
  return Math.min(room, list.getBoundingClientRect().bottom - top - clientTop - clientHeight);
}

function follow(list: Element): () => void {
  let following = true;
  let last: { scroller: Element; top: number } | undefined;

  // Runs before each move too: a scroll event comes a frame late, and the move would undo it.
  function notice(): Element {
    const scroller = scrollerOf(list);
    const moved = scroller === last?.scroller ? scroller.scrollTop - last.top : 0;
    // A move up that stays at the end is the browser's, after the content shrank.
    if (moved < 0) following &&= distance(list, scroller) < 1;
    if (moved > 0) following ||= distance(list, scroller) < NEAR;
    last = { scroller, top: scroller.scrollTop };
    return scroller;
  }

  function keepUp(): void {
    const scroller = notice();
    const top = following ? Math.ceil(distance(list, scroller)) : 0;
    if (top <= 0) return;
    scroller.scrollBy({ top, behavior: 'instant' });
    last = { scroller, top: scroller.scrollTop };
  }

  // Rows grow without the list rendering, so it is the DOM that tells.
  const observer = new MutationObserver(keepUp);
  observer.observe(list, { childList: true, characterData: true, subtree: true });
  document.addEventListener('scroll', notice, { capture: true, passive: true });
  return () => {
    observer.disconnect();
    document.removeEventListener('scroll', notice, { capture: true });
    if (list.isConnected) keepUp();
  };
}
