import type { Ref } from 'react';

/** One ref that gives the element to `attach` and to the caller's own ref. */
export function joinRefs<T>(theirs: Ref<T>, attach: (element: T | null) => void): Ref<T> {
  if (!theirs) return attach;
  // From React 19, a ref may return a function to be called in place of `ref(null)`.
  let cleanUp: unknown;
  return (element) => {
    attach(element);
    if (typeof theirs !== 'function') theirs.current = element;
    else if (!element && typeof cleanUp === 'function') cleanUp();
    else cleanUp = theirs(element);
  };
}
