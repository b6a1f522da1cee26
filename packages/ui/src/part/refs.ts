import { useEffect, useImperativeHandle, useRef, type Ref } from 'react';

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

/** Gives the ref for an element, and runs `effect` on that element for as long as `active` holds. */
export function useWhile(
  active: boolean,
  effect: (element: HTMLElement) => (() => void) | undefined,
  ref: Ref<HTMLElement>,
): Ref<HTMLElement> {
  const element = useRef<HTMLElement>(null);
  useImperativeHandle(ref, () => element.current!);
  useEffect(
    () => (active && element.current ? effect(element.current) : undefined),
    [active, effect],
  );
  return element;
}
