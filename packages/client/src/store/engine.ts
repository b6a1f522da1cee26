import { equalJson, type Json, type PatchLimits, type StreamEvent } from '@fieldstream/core';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Marks } from './marks';
import type { Rebase } from './rebase';
import { blankSnapshot, frozenJson, type Snapshot } from './snapshot';
import { isLoading, type StoreOptions, type StreamState, type SubmitOptions } from './state';
import {
  installed,
  type Flushed,
  type Host,
  type Observer,
  type Outcome,
  type Queue,
} from './writer';

export type { Outcome } from './writer';

export type TapEvent = StreamEvent | { type: 'reset' };

/** One stream's way into an engine. */
export interface Intake {
  /** Changes if another engine takes the stream over. */
  engine: Engine;
  readonly keep: boolean;
  /** In place of the store's. */
  readonly limits: PatchLimits | undefined;
  /** The value that the stream's first patch applies to. */
  readonly start: Json | undefined;
  /** Aborts when the stream is settled or replaced. */
  readonly controller: AbortController;
  /** How the stream was settled. It stays undefined for one that was replaced. */
  outcome?: Outcome;
  /** With `keep`: the reader's edits since it began, by path. Each `was` made over another value. */
  edits?: Map<string, { was: Json | undefined; redo(): void }>;
}

/** Holds a store's snapshot. It starts and ends streams, commits their events, and tells readers. */
export class Engine implements Host {
  readonly api: StoreApi<StreamState>;
  /** Called after every field's listeners. */
  readonly afterPublish: Set<() => void> = new Set();
  /** Called when a hook has changed `options.schema`, which publishes nothing. */
  readonly onSchemaChange: Set<() => void> = new Set();
  options: StoreOptions;
  /** The last that was published. */
  snapshot: Snapshot;
  /** What a server renders. */
  initial: Snapshot;
  /** What readers see: `snapshot`, or during a render, the one that the render will bring about. */
  view: Snapshot;
  /** Goes up when `view` changes. Unlike the view, a reader can keep it without holding memory. */
  version = 0;
  intake: Intake | undefined;
  /** Made at a stream's first event. */
  queue: Queue | undefined;
  /** Made at the reader's first edit of a value that a stream is still writing. */
  rebase: Rebase | undefined;
  readonly observer: Observer;

  readonly #taps = new Set<(event: TapEvent) => void>();
  #initialValue: { given?: unknown; json?: Json } = {};
  /** What was on screen when the last stream began. */
  #earlier: Snapshot | undefined;
  /** The marks that the next snapshot will have. */
  #marks: Marks;
  /** Whether a snapshot that was put aside has those marks too. */
  #marksShared = true;

  constructor(options: StoreOptions, observer: Observer) {
    this.options = options;
    this.observer = observer;
    this.snapshot = this.initial = this.view = this.blank('idle');
    this.#marks = this.snapshot.marks;
    this.api = createStore(() => this.snapshot.state);
    this.api.getInitialState = () => this.initial.state;
  }

  get marks(): Marks {
    return this.#marks;
  }

  /** The marks, to be changed before the next `publish`. */
  ownMarks(): Marks {
    if (this.#marksShared) this.#marks = this.#marks.clone();
    this.#marksShared = false;
    return this.#marks;
  }

  /** A snapshot that has only the initial value. That value is the same object while it is equal. */
  blank(status: 'idle' | 'connecting', options: StoreOptions = this.options): Snapshot {
    const given = options.initialValue;
    if (given !== this.#initialValue.given) {
      const [old, json] = [this.#initialValue.json, frozenJson(given)];
      this.#initialValue = { given, json: equalJson(old, json) ? old : json };
    }
    return blankSnapshot(this.#initialValue.json, status);
  }

  /** Starts a new stream, and cancels the one before. */
  start(options: SubmitOptions & { limits?: PatchLimits } = {}): Intake {
    const keep = !!options.keep && this.snapshot.state.value !== undefined;
    const snapshot = keep ? this.#kept() : this.blank('connecting');
    const intake = {
      engine: this,
      keep,
      start: snapshot.start,
      limits: options.limits,
      controller: new AbortController(),
    };
    if (!this.#isUnbegun(keep)) this.#earlier = this.snapshot;
    this.#load(snapshot, intake);
    return intake;
  }

  /** True if the stream before was of this kind and has shown nothing, as after a double click. */
  #isUnbegun(keep: boolean): boolean {
    const { state, start } = this.snapshot;
    return state.status === 'connecting' && state.value === start && this.intake?.keep === keep;
  }

  /** `start`, for a caller who pushes the events. The signal aborts when the stream is over. */
  begin(): AbortSignal {
    return this.start().controller.signal;
  }

  /** The value on screen as the start of a stream. What is final in it stays so. */
  #kept(): Snapshot {
    const { value, status } = this.snapshot.state;
    const marks = this.#marks.clone();
    if (status === 'idle' || status === 'complete') marks.finishAll();
    return { ...blankSnapshot(value as Json, 'connecting'), marks };
  }

  clear(): void {
    this.#earlier = undefined;
    this.#load(this.blank('idle'));
  }

  /** Puts back what was on screen when the last stream began, with the reader's edits since. */
  restore(): void {
    const edits = this.intake?.edits;
    this.rewind();
    edits?.forEach((edit) => edit.redo());
  }

  /** Puts back exactly what was on screen when the last stream began. */
  rewind(): void {
    const earlier = this.#earlier;
    if (!earlier) return;
    this.#earlier = undefined;
    const status = isLoading(earlier.state.status) ? 'stopped' : earlier.state.status;
    this.#load({ ...earlier, state: { ...earlier.state, status } });
  }

  /** Goes on with the stream of `other`, which is left as it was before that stream. */
  takeOver(other: Engine): void {
    const { snapshot, intake, queue, rebase } = other;
    this.#earlier = intake?.keep ? other.#earlier : this.snapshot;
    other.intake = undefined;
    other.rewind();
    if (intake) intake.engine = this;
    if (queue) queue.host = this;
    this.options = other.options;
    this.#load(snapshot, intake, queue, rebase);
  }

  #load(snapshot: Snapshot, intake?: Intake, queue?: Queue, rebase?: Rebase): void {
    this.intake?.controller.abort();
    this.intake = intake;
    this.queue = queue;
    this.rebase = rebase;
    this.#marks = snapshot.marks;
    this.#marksShared = true;
    for (const tap of this.#taps) tap({ type: 'reset' });
    this.observer.invalidate([]);
    this.#show(snapshot);
  }

  /** Lets a stream go on from what is on screen, with nothing final. The next commit shows it. */
  reopen(): void {
    this.ownMarks().reopen();
    this.observer.invalidate([]);
    this.push({ type: 'patch', patches: [] });
  }

  /** Makes the snapshot of now the one that a server renders. */
  pinInitial(): void {
    this.initial = this.snapshot;
    this.#marksShared = true;
  }

  /** Queues an event for the next commit. Throws if it is malformed or passes a limit. */
  push(event: StreamEvent): void {
    this.queue ??= installed.writer!.createQueue(this, this.intake?.limits ?? this.options.limits);
    this.queue.push(event);
    for (const tap of this.#taps) tap(event);
  }

  /** Applies what is queued. A bad patch fails the stream and keeps the patches before it. */
  commit(): void {
    if (this.queue?.waiting) this.#flush();
  }

  /** Ends the stream, with what is queued applied. Does nothing if it has ended already. */
  settle(outcome: Outcome): void {
    if (this.queue?.waiting || isLoading(this.snapshot.state.status)) this.#flush(outcome);
  }

  #flush(ending?: Outcome): void {
    const before = this.snapshot;
    const flushed: Flushed = this.queue?.flush() ?? before.state;
    const { value, error, meta, repairs, activity = before.activity } = flushed;
    const outcome: Outcome | undefined = error ? { status: 'error', error } : ending;
    if (outcome) {
      if (this.intake) this.intake.outcome ??= outcome;
      this.intake?.controller.abort();
      this.observer.invalidate([]);
    }
    // Spelled out, since spreading costs a tenth of a commit.
    const status = outcome?.status ?? 'streaming';
    const state = {
      value,
      status,
      error: outcome?.error,
      result: outcome?.result,
      meta,
      repairs,
    } as const;
    this.#show({ state, marks: this.#marks, activity, start: before.start });
  }

  publish(changes: Partial<StreamState>): void {
    const { snapshot } = this;
    this.#show({ ...snapshot, state: { ...snapshot.state, ...changes }, marks: this.#marks });
  }

  /** The one place where the snapshot changes. */
  #show(snapshot: Snapshot): void {
    const newAnswer = snapshot.marks.answer !== this.snapshot.marks.answer;
    this.snapshot = snapshot;
    this.#setView(snapshot);
    this.api.setState(snapshot.state, true);
    this.observer.notify(newAnswer);
    for (const listener of this.afterPublish) listener();
  }

  /**
   * Lets the render that is under way see `snapshot`, and tells nobody. React may drop that render,
   * so it lasts only until the next microtask.
   */
  preview(snapshot: Snapshot): void {
    this.#setView(snapshot);
    queueMicrotask(() => this.view === snapshot && this.#setView(this.snapshot));
  }

  #setView(snapshot: Snapshot): void {
    this.view = snapshot;
    this.version++;
  }

  /** Sees every event as it arrives, before it is committed. For devtools. */
  tap(listener: (event: TapEvent) => void): () => void {
    this.#taps.add(listener);
    return () => void this.#taps.delete(listener);
  }
}
