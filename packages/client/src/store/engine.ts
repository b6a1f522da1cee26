import {
  applyPatch,
  cloneJson,
  enqueuePatch,
  splitPointer,
  toStreamError,
  type Json,
  type Patch,
  type StreamError,
  type StreamEvent,
  type WriteKind,
} from '@fieldstream/core';
import { freeze } from 'immer';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { FieldNode } from '../field/node';
import { edit } from './edit';
import { Marks } from './marks';
import { Pacer } from './schedule';
import { isLoading, type StoreOptions, type StreamState } from './state';

export interface Outcome {
  status: 'complete' | 'stopped' | 'error';
  error?: StreamError;
  result?: unknown;
}

export type TapEvent = StreamEvent | { type: 'reset' };

/** Turns events into snapshots: it queues patches, commits them and tells the fields they touched. */
export class Engine {
  readonly api: StoreApi<StreamState>;
  readonly root: FieldNode = new FieldNode(this);
  /** Called after every field's listeners. */
  readonly afterPublish: Set<() => void> = new Set();
  /** A new object for each stream. */
  marks: Marks = new Marks();
  options: StoreOptions;

  #queue: Patch[] = [];
  #changes: Partial<StreamState> | undefined;
  readonly #pacer = new Pacer();
  #controller: AbortController | undefined;
  readonly #taps = new Set<(event: TapEvent) => void>();

  constructor(options: StoreOptions) {
    this.options = options;
    this.api = createStore(() => this.#initialState());
  }

  #initialState(): StreamState {
    return {
      value: freeze(cloneJson(this.options.initialValue as Json), true),
      status: 'idle',
      error: undefined,
      result: undefined,
      meta: {},
      repairs: [],
    };
  }

  /** Starts over for a new stream. The signal aborts when that stream is settled or replaced. */
  begin(): AbortSignal {
    const controller = new AbortController();
    this.#reset('connecting', controller);
    return controller.signal;
  }

  clear(): void {
    this.#reset('idle');
  }

  #reset(status: 'idle' | 'connecting', controller?: AbortController): void {
    this.#controller?.abort();
    this.#controller = controller;
    this.#queue = [];
    this.#changes = undefined;
    this.marks = new Marks();
    for (const tap of this.#taps) tap({ type: 'reset' });
    this.root.invalidate([]);
    this.publish({ ...this.#initialState(), status });
  }

  /** Queues an event for the next commit. */
  push(event: StreamEvent): void {
    const first = !this.#changes;
    const changes = (this.#changes ??= {});
    if (event.type === 'meta') {
      changes.meta = { ...(changes.meta ?? this.api.getState().meta), ...event.meta };
    } else if (event.type === 'patch') {
      for (const patch of event.patches) enqueuePatch(this.#queue, patch);
      for (const repair of event.repairs ?? []) {
        ((changes.repairs ??= [...this.api.getState().repairs]) as unknown[]).push(repair);
      }
    }
    for (const tap of this.#taps) tap(event);
    if (first) {
      // A commit that was forced in the meantime has taken these changes already.
      const commit = () => this.#changes === changes && this.commit();
      this.#pacer.schedule(commit, this.options.throttle);
    }
  }

  /** Applies what is queued. A bad patch fails the stream and keeps the patches before it. */
  commit(): void {
    if (!this.#changes) return;
    const changes = this.#apply();
    if (changes.error) this.#end({ ...changes, status: 'error' });
    else this.publish({ ...changes, status: 'streaming' });
  }

  /** Ends the stream, with what is queued applied. Does nothing if it has ended already. */
  settle(outcome: Outcome): void {
    if (!isLoading(this.api.getState().status)) return;
    const changes = this.#apply();
    this.#end(changes.error ? { ...changes, status: 'error' } : { ...changes, ...outcome });
  }

  #end(changes: Partial<StreamState>): void {
    this.#controller?.abort();
    this.root.invalidate([]);
    this.publish(changes);
  }

  #apply(): Partial<StreamState> {
    const [patches, changes = {}] = [this.#queue, this.#changes];
    this.#queue = [];
    this.#changes = undefined;

    let patch: Patch;
    const { marks, root } = this;
    const onWrite = (kind: WriteKind, keys: string[], parent: object) =>
      root.invalidate(keys, marks.write(patch.op, kind, keys, parent));
    const value = edit(this.api.getState().value as Json | undefined, onWrite, (doc, hooks) => {
      try {
        for (patch of patches) {
          applyPatch(doc, patch, hooks);
          if (patch.op === 'done') {
            const keys = splitPointer(patch.path);
            marks.finish(keys, patch.issue ?? undefined);
            root.invalidate(keys);
          }
        }
      } catch (error) {
        changes.error = toStreamError(error, 'bad-patch');
      }
    });
    return { ...changes, value };
  }

  /** The one place where the snapshot changes. */
  publish(changes: Partial<StreamState>): void {
    this.api.setState(changes);
    this.root.notify();
    for (const listener of this.afterPublish) listener();
  }

  /** Sees every event as it arrives, before it is committed. For devtools. */
  tap(listener: (event: TapEvent) => void): () => void {
    this.#taps.add(listener);
    return () => void this.#taps.delete(listener);
  }
}
