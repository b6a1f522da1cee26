import {
  applyPatch,
  Budget,
  childOf,
  cloneJson,
  diff,
  isContainer,
  isPointer,
  joinPointer,
  splitPointer,
  valueAt,
  type Document,
  type Json,
  type Patch,
  type PatchLimits,
  type StreamEvent,
  type Write,
} from '@fieldstream/core';

/**
 * Turns a stream's patches into the least that changes a kept value likewise. What is written
 * again as it was gets no patch, and so keeps its identity, its rows, its status and any edit.
 *
 * A stream that begins with an empty root is writing the whole answer anew, as a parser does. Then
 * the old answer stays under the new: a string shows until the new one differs from it, and a
 * member until its container closes without it.
 */
export class Keeper {
  /** The value as the stream has it. */
  readonly #source: Document;
  /** The value as the patches that were passed on leave it. It lacks the reader's edits. */
  readonly #screen: Document;
  readonly #budget: Budget;
  #rewriting = false;
  #patches: Patch[] = [];

  constructor(kept: Json | undefined, limits?: PatchLimits) {
    this.#source = { value: cloneJson(kept) };
    this.#screen = { value: cloneJson(kept) };
    this.#budget = new Budget(limits);
  }

  /** Gives one event. At a bad patch, it gives what came before and then throws. */
  *translate(event: StreamEvent): Generator<StreamEvent, void> {
    if (event?.type !== 'patch' || !Array.isArray(event.patches)) return yield event;
    try {
      for (const patch of event.patches) this.#translate(patch);
    } finally {
      yield { ...event, patches: this.#take() };
    }
  }

  /** Takes away what a rewrite has left of the old answer. */
  end(): StreamEvent {
    this.#catchUp('');
    return { type: 'patch', patches: this.#take() };
  }

  #take(): Patch[] {
    return this.#patches.splice(0);
  }

  #translate(patch: Patch): void {
    if (this.#rewriting && this.#shifts(patch)) this.#catchUp('');
    let write: Write | undefined;
    applyPatch(this.#source, patch, { budget: this.#budget, onWrite: (made) => (write = made) });

    if (patch.op === 'test') return;
    if (patch.op === 'done') {
      this.#catchUp(patch.path);
      return this.#pass(patch);
    }
    const { kind, keys, value } = write!;
    const writesWhole = patch.op === 'add' || patch.op === 'replace';
    if (writesWhole && !patch.path) this.#rewriting = isEmpty(value);

    const shown = valueAt(this.#screen.value, keys);
    if (this.#rewriting) {
      this.#overlay(
        keys.reduce<string>(joinPointer, ''),
        shown,
        valueAt(this.#source.value, keys)!,
      );
    } else if (writesWhole && kind === 'set') {
      this.#passDifference(patch.path, shown, value);
    } else {
      this.#pass(patch);
    }
  }

  /** Whether a patch does more than write in order. Its indexes then suit only the stream's value. */
  #shifts(patch: Patch): boolean {
    if (patch?.op === 'remove' || patch?.op === 'move' || patch?.op === 'copy') return true;
    if (patch?.op !== 'add' || !isPointer(patch.path) || !patch.path) return false;
    const keys = splitPointer(patch.path);
    const parent = valueAt(this.#source.value, keys.slice(0, -1));
    return Array.isArray(parent) && Number(keys.at(-1)) < parent.length;
  }

  /** Shows a value that is still being written over what is `shown` there. */
  #overlay(path: string, shown: Json | undefined, value: Json): void {
    if (isContainer(shown) && isContainer(value) && Array.isArray(shown) === Array.isArray(value)) {
      for (const [key, member] of Object.entries(value)) {
        this.#overlay(joinPointer(path, key), childOf(shown, key), member);
      }
    } else if (typeof shown !== 'string' || typeof value !== 'string' || !shown.startsWith(value)) {
      this.#passDifference(path, shown, value);
    }
  }

  /** Makes the screen equal to the stream's value at `path`, where a rewrite has left them apart. */
  #catchUp(path: string): void {
    if (!this.#rewriting) return;
    const keys = splitPointer(path);
    const [shown, value] = [valueAt(this.#screen.value, keys), valueAt(this.#source.value, keys)];
    this.#passDifference(path, shown, value);
    if (!path) this.#rewriting = false;
  }

  #passDifference(path: string, shown: Json | undefined, value: Json | undefined): void {
    if (value !== undefined) {
      // A copy, since the store reads the patches only after later ones have changed the source.
      for (const patch of diff(shown, cloneJson(value), path)) this.#pass(patch);
    } else if (shown !== undefined) {
      this.#pass({ op: 'remove', path });
    }
  }

  #pass(patch: Patch): void {
    applyPatch(this.#screen, patch);
    this.#patches.push(patch);
  }
}

const isEmpty = (value: Json | undefined) =>
  value === '' || (isContainer(value) && !Object.keys(value).length);
