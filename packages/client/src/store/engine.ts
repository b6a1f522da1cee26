import {
  Budget,
  equalJson,
  type Json,
  type Patch,
  type PatchLimits,
  type StreamError,
  type StreamEvent,
} from '@fieldstream/core';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { Batch } from './batch';
import type { Marks } from './marks';
import { Pacer } from './schedule';
import { blankSnapshot, frozenJson, type Snapshot } from './snapshot';
import { isLoading, type StoreOptions, type StreamState, type SubmitOptions } from './state';
import { writer, type Observer, type Written } from './writer';

export interface Outcome {
  status: 'complete' | 'stopped' | 'error';
  error?: StreamError;
  result?: unknown;
}

export type TapEvent = StreamEvent | { type: 'reset' };

/** One stream's way into an engine. */
export interface Intake {
  /** Changes if another engine takes the stream over. */
  engine: Engine;
  readonly keep: boolean;
  /** The value that the stream's first patch applies to. */
  readonly start: Json | undefined;
  /** Aborts when the stream is settled or replaced. */
  readonly controller: AbortController;
  /** How the stream was settled. It stays undefined for one that was replaced. */
  outcome?: Outcome;
}

/** A source that never waits lets no timer fire, so a batch this large is committed at once. */
const MAX_BATCH_SIZE = 2 ** 23;

/** Turns events into snapshots: it queues patches, commits them and tells the fields they touched. */
export class Engine {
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

  readonly #observer: Observer;
  readonly #pacer = new Pacer();
  readonly #taps = new Set<(event: TapEvent) => void>();
  #batch: Batch | undefined;
  #budget: Budget;
  #initialValue: { given?: unknown; json?: Json } = {};
  /** What was on screen when the last stream began. */
  #earlier: Snapshot | undefined;
  /** The marks that the next snapshot will have. */
  #marks: Marks;
  /** Whether a snapshot that was put aside has those marks too. */
  #marksShared = true;

  constructor(options: StoreOptions, observer: Observer) {
    this.options = options;
    this.#observer = observer;
    this.#budget = new Budget(options.limits);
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
    const intake = { engine: this, keep, start: snapshot.start, controller: new AbortController() };
    this.#budget = new Budget(options.limits ?? this.options.limits);
    this.#earlier = this.snapshot;
    this.#load(snapshot, intake);
    return intake;
  }

  /** `start`, for a caller who pushes the events. The signal aborts when the stream is over. */
  begin(): AbortSignal {
    return this.start().controller.signal;
  }

  /** The value on screen as the start of a stream. What is final in it stays so. */
  #kept(): Snapshot {
    const { value, status } = this.snapshot.state;
    const marks = this.#marks.clone();
    if (status === 'idle' || status === 'complete') marks.finish([]);
    return { ...blankSnapshot(value as Json, 'connecting'), marks };
  }

  clear(): void {
    this.#earlier = undefined;
    this.#load(this.blank('idle'));
  }

  /** Puts back what was on screen when the last stream began. */
  restore(): void {
    if (!this.#earlier) return;
    const { state } = this.#earlier;
    const status = isLoading(state.status) ? 'stopped' : state.status;
    this.#load({ ...this.#earlier, state: { ...state, status } });
  }

  /** Goes on with the stream of `other`, which is left as it was before that stream. */
  takeOver(other: Engine): void {
    const { snapshot, intake } = other;
    const batch = other.#batch;
    other.intake = undefined;
    other.restore();
    if (intake) intake.engine = this;
    this.options = other.options;
    this.#budget = other.#budget;
    this.#earlier = intake?.keep ? other.#earlier : this.snapshot;
    this.#load(snapshot, intake);
    if (batch) this.#schedule(batch);
  }

  #load(snapshot: Snapshot, intake?: Intake): void {
    this.intake?.controller.abort();
    this.intake = intake;
    this.#batch = undefined;
    this.#marks = snapshot.marks;
    this.#marksShared = true;
    for (const tap of this.#taps) tap({ type: 'reset' });
    this.#observer.invalidate([]);
    this.#show(snapshot);
  }

  /** Lets a stream go on from what is on screen, with nothing final. The next commit shows it. */
  reopen(): void {
    this.ownMarks().reopen();
    this.#observer.invalidate([]);
    const { changes } = this.#batch ?? this.#schedule(new Batch(this.snapshot));
    changes.error = undefined;
    changes.result = undefined;
  }

  /** Makes the snapshot of now the one that a server renders. */
  pinInitial(): void {
    this.initial = this.snapshot;
    this.#marksShared = true;
  }

  /** Queues an event for the next commit. Throws if it is malformed or passes a limit. */
  push(event: StreamEvent): void {
    const waiting = this.#batch;
    const batch = waiting ?? new Batch(this.snapshot);
    this.#batch = batch;
    batch.add(event, this.#budget);
    for (const tap of this.#taps) tap(event);
    if (batch.size > MAX_BATCH_SIZE) this.commit();
    else if (!waiting) this.#schedule(batch);
  }

  #schedule(batch: Batch): Batch {
    this.#batch = batch;
    this.#pacer.schedule(() => {
      // A commit that was forced in the meantime has taken this batch already.
      if (this.#batch === batch) this.commit();
      return batch.weight;
    }, this.options.throttle);
    return batch;
  }

  /** Applies what is queued. A bad patch fails the stream and keeps the patches before it. */
  commit(): void {
    if (this.#batch) this.#flush();
  }

  /** Ends the stream, with what is queued applied. Does nothing if it has ended already. */
  settle(outcome: Outcome): void {
    if (this.#batch || isLoading(this.snapshot.state.status)) this.#flush(outcome);
  }

  #flush(ending?: Outcome): void {
    const { patches, changes, activity } = this.#batch ?? new Batch(this.snapshot);
    this.#batch = undefined;
    const { value, error } = this.write(patches, this.#budget);
    const outcome: Outcome | undefined = error ? { status: 'error', error } : ending;
    if (outcome) {
      if (this.intake) this.intake.outcome ??= outcome;
      this.intake?.controller.abort();
      this.#observer.invalidate([]);
    }
    this.publish({ ...changes, value, status: 'streaming', ...outcome }, activity);
  }

  /** Applies patches to the value on screen and its marks. The caller publishes the new value. */
  write(patches: readonly Patch[], budget?: Budget): Written {
    const value = this.snapshot.state.value as Json | undefined;
    if (!patches.length) return { value, error: undefined };
    return writer.write!(value, patches, {
      marks: this.ownMarks(),
      budget,
      observer: this.#observer,
    });
  }

  /** Notes that the marks at `keys` were changed by other means than a patch. */
  invalidate(keys: readonly string[]): void {
    this.#observer.invalidate(keys);
  }

  publish(
    changes: Partial<StreamState>,
    activity: Snapshot['activity'] = this.snapshot.activity,
  ): void {
    const { state, start } = this.snapshot;
    this.#show({ state: { ...state, ...changes }, marks: this.#marks, activity, start });
  }

  /** The one place where the snapshot changes. */
  #show(snapshot: Snapshot): void {
    const newAnswer = snapshot.marks.answer !== this.snapshot.marks.answer;
    this.snapshot = snapshot;
    this.#setView(snapshot);
    this.api.setState(snapshot.state, true);
    this.#observer.notify(newAnswer);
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
