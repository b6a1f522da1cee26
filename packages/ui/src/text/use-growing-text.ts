import { nodeOf, type FieldNode, type FieldRef, type FieldState } from '@fieldstream/client';
import { useMemo, useSyncExternalStore, type Ref } from 'react';
import { noteFlow } from '../part/flow';
import { joinRefs } from '../part/refs';
import { textOf } from '../part/status';
import { hasBlocks, writeText } from './long-text';

/** What React needs to know of a text. */
export interface TextView extends Pick<FieldState, 'status' | 'issue'> {
  text: string;
  long: boolean;
}

export function viewOf({ status, issue, value }: FieldState): TextView {
  const text = textOf(value) ?? '';
  return { status, issue, text, long: hasBlocks(text) };
}

/**
 * Keeps an element's text equal to a field's. React draws the first words and never hears of the
 * rest, which go straight into the text node: a token then costs no render.
 */
class TextBinding {
  readonly #node: FieldNode;
  #view: TextView | undefined;
  #host: HTMLElement | null = null;

  constructor(node: FieldNode) {
    this.#node = node;
  }

  readonly subscribe = (render: () => void): (() => void) => {
    this.#write();
    return this.#node.subscribe(() => {
      const { status, value } = this.#node.read();
      if (status === 'streaming' && value) noteFlow();
      this.#write();
      render();
    });
  };

  readonly read = (): TextView => this.#advance(viewOf(this.#node.read()));
  readonly readInitial = (): TextView => this.#advance(viewOf(this.#node.readInitial()));

  attach(host: HTMLElement | null): void {
    this.#host = host;
    this.#write();
  }

  /** The view before, unless something other than the words has changed. */
  #advance(next: TextView): TextView {
    const last = this.#view;
    if (last?.text && next.text) next.text = last.text;
    const same =
      last?.text === next.text &&
      last.status === next.status &&
      last.issue === next.issue &&
      last.long === next.long;
    this.#view = same ? last : next;
    return this.#view;
  }

  #write(): void {
    const text = textOf(this.#node.read().value);
    if (this.#host && text) writeText(this.#host, text);
  }
}

/** A text for an element that holds nothing else, and the ref through which it grows there. */
export function useGrowingText(
  field: FieldRef,
  ref: Ref<HTMLElement>,
): [view: TextView, ref: Ref<HTMLElement>] {
  const node = nodeOf(field);
  const binding = useMemo(() => new TextBinding(node), [node]);
  const view = useSyncExternalStore(binding.subscribe, binding.read, binding.readInitial);
  // The element is ours only while React has text in it, and is written again after React wrote.
  const hostRef = useMemo(
    () => (view.text ? joinRefs(ref, (host) => binding.attach(host)) : ref),
    [ref, binding, view.text],
  );
  return [view, hostRef];
}
