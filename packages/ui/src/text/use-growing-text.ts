import { nodeOf, type FieldNode, type FieldRef, type FieldState } from '@fieldstream/client';
import { useMemo, useSyncExternalStore, type Ref } from 'react';
import { noteFlow } from '../part/flow';
import { joinRefs } from '../part/refs';
import { textOf } from '../part/status';
import { hasBlocks, writeText } from './long-text';

// React draws the first words of a growing text and never hears of the rest, which go straight
// into the text node. A token then costs no render, and leaves a selection where it is.

/** A field's state, as much of it as React needs to know. */
export interface TextState extends Pick<FieldState, 'status' | 'issue' | 'value'> {
  /** Set for a text that has grown, whose `value` is only its first words: whether it has blocks. */
  grown?: 'inline' | 'block';
}

/** Only for texts that were seen growing. One that came whole is drawn like any other value. */
const grownTexts = /* @__PURE__ */ new WeakMap<FieldNode, TextState>();

/** The same object, until something other than the words has changed. */
function stateOf(node: FieldNode): TextState {
  const state = node.read();
  const { status, issue } = state;
  const text = textOf(state.value);
  const last = grownTexts.get(node);
  if (!text || (!last && status !== 'streaming')) {
    grownTexts.delete(node);
    return state;
  }
  const grown = hasBlocks(text) ? 'block' : 'inline';
  if (last?.status === status && last.issue === issue && last.grown === grown) return last;
  const next: TextState = { status, issue, value: last?.value ?? text, grown };
  grownTexts.set(node, next);
  return next;
}

/** A ref that keeps its element's text equal to the field's. */
function writerOf(node: FieldNode): (host: HTMLElement | null) => void {
  let unsubscribe: (() => void) | undefined;
  return (host) => {
    unsubscribe?.();
    if (!host) return;
    const write = () => {
      const { status, value } = node.read();
      const text = textOf(value);
      if (!text) return;
      writeText(host, text);
      if (status === 'streaming') noteFlow();
    };
    write();
    unsubscribe = node.subscribe(write);
  };
}

/** A text for an element that holds nothing else, and the ref through which it grows there. */
export function useGrowingText(
  field: FieldRef,
  ref: Ref<HTMLElement>,
): [state: TextState, ref: Ref<HTMLElement>] {
  const node = nodeOf(field);
  const state = useSyncExternalStore<TextState>(
    node.subscribe,
    () => stateOf(node),
    () => node.readInitial(),
  );
  // A new ref for new first words, so that the whole text is written again after React's.
  const firstWords = state.grown && state.value;
  const hostRef = useMemo(
    () => (firstWords ? joinRefs(ref, writerOf(node)) : ref),
    [ref, node, firstWords],
  );
  return [state, hostRef];
}
