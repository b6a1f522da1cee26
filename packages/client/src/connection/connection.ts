import { StreamError, type PatchLimits, type PatchStream } from '@fieldstream/core';
import { consume } from '../store/consume';
import type { Engine, Intake } from '../store/engine';
import type { StoreOptions, SubmitOptions } from '../store/state';
import { assembleStore, engineOf, type StreamStore } from '../stream-store';
import type { ConnectionOptions, SubmitOutcome } from './options';
import { watchdog } from './watchdog';

export type UserOptions = ConnectionOptions & { source?: unknown };

/** One hook's side of a connection. */
export interface User<O extends UserOptions = UserOptions> {
  /** Always the latest. */
  options: O;
  transport: Transport<O>;
}

export interface Transport<O extends UserOptions = UserOptions> {
  open(run: Run<O>): PatchStream | Promise<PatchStream>;
  /** Called when a user is first shown. Returns its clean-up. */
  attach?(connection: Connection, user: User<O>): (() => void) | undefined;
  /** Called when the state is cleared. */
  forget?(options: O): void;
  /** Take the place of the store's limits. */
  limits?: PatchLimits;
}

/** One stream, from submit to its end. */
export interface Run<O extends UserOptions = UserOptions> {
  /** The latest, with the value that the stream starts from as `initialValue`. */
  readonly options: O;
  readonly input: unknown;
  readonly signal: AbortSignal;
  /** Changes if the run moves to another id. */
  readonly engine: Engine;
  /** Holds off the idle timeout. */
  onData(): void;
  /** Set while a server may hold work for this run that would outlive the connection. */
  remote?: { id?: string; cancel?(): void };
  /** Set if the stream's end has been reported before. */
  replayed?: boolean;
}

/** A run, and what only its connection needs of it. */
interface Held {
  run: Run;
  intake: Intake;
  connection: Connection;
  ended: Promise<SubmitOutcome>;
}

/** Showing an `initialValue` renders again, which would never end for `{ at: new Date() }`. */
const MAX_RESEEDS = 4;

const hasRoute = ({ options }: User) => !!(options.api || options.source);

/** A store and the one stream that feeds it, shared by every hook with the same `id`. */
export class Connection {
  readonly store: StreamStore;
  readonly engine: Engine;
  /** The hooks that are mounted, hidden ones included. */
  readonly users: Set<User> = new Set();
  /** The key of the `input` option that was last acted on. */
  inputKey: string | undefined;
  /** Who set it. Another hook that has no `input` does not take it back. */
  #wanter: User | undefined;
  /** Whose `api` or `source` was used last. Its options outlive it, for the readers that remain. */
  #lead: User | undefined;
  #held: Held | undefined;
  /** How often a changed `initialValue` has been shown in this tick. */
  #reseeds = 0;

  constructor(options: UserOptions) {
    this.store = assembleStore(options);
    this.engine = engineOf(this.store);
  }

  get remoteId(): string | undefined {
    return this.#held?.run.remote?.id;
  }

  /**
   * The store's options, each from the first hook that gives it, so that one which only reads
   * takes nothing away. `user` counts with `latest`, which may be from a render not yet committed.
   */
  storeOptions(user: User, latest: UserOptions = user.options): StoreOptions {
    const users = [...this.users, user];
    const lead = this.#lead ? [this.#lead] : [];
    const mountedLead = lead.filter((one) => users.includes(one));
    const all = [...mountedLead, ...users.filter(hasRoute), ...users, ...lead].map((one) =>
      one === user ? latest : one.options,
    );
    const first = <Key extends keyof StoreOptions>(key: Key) =>
      all.find((options) => options[key] !== undefined)?.[key];
    return {
      schema: first('schema'),
      initialValue: first('initialValue'),
      throttle: first('throttle'),
      lossless: first('lossless'),
      limits: first('limits'),
    };
  }

  /** False for the rest of the tick once `initialValue` has proved new on every render. */
  get followsInitialValue(): boolean {
    return this.#reseeds < MAX_RESEEDS;
  }

  /** Brings the store in line with its hooks' options. */
  refresh(user: User): void {
    const { engine } = this;
    const { schema } = engine.options;
    engine.options = this.storeOptions(user);
    const { state, start } = engine.snapshot;
    if (
      state.status === 'idle' &&
      this.followsInitialValue &&
      engine.blank('idle').start !== start
    ) {
      this.#reseeds++;
      queueMicrotask(() => (this.#reseeds = 0));
      engine.clear();
    }
    if (engine.options.schema !== schema) engine.onSchemaChange.forEach((listener) => listener());
  }

  leave(user: User): void {
    this.users.delete(user);
    const leadStays = this.#lead && this.users.has(this.#lead);
    // A copy, since the hook may go on under another id and with other options.
    if (hasRoute(user) && !leadStays)
      this.#lead = { options: user.options, transport: user.transport };
  }

  /** Acts on the `input` option. Asking twice for the same input starts once. */
  want(user: User, inputKey: string | undefined): void {
    if (inputKey === this.inputKey || (!inputKey && this.#wanter !== user)) return;
    this.inputKey = inputKey;
    this.#wanter = user;
    if (inputKey) void this.submit(user, user.options.input);
  }

  submit(user: User, input: unknown, options?: SubmitOptions): Promise<SubmitOutcome> {
    this.#cancelRemote();
    return this.#open(user, input, undefined, options).ended;
  }

  /** Starts a stream, or follows the one that a server holds under `remoteId`. */
  start(user: User, input: unknown, remoteId?: string): Run {
    return this.#open(user, input, remoteId).run;
  }

  /** Whose options a run of `user`'s goes by. One with only an `id`, or unmounted, borrows them. */
  #ownerFor(user: User): User {
    const mounted = [user, ...this.users].filter((one) => this.users.has(one));
    return mounted.find(hasRoute) ?? this.#lead ?? user;
  }

  #open(user: User, input: unknown, remoteId?: string, submit?: SubmitOptions): Held {
    const lead = hasRoute(user) ? user : this.#ownerFor(user);
    this.#lead = lead;
    this.engine.options = this.storeOptions(lead);
    const limits = { ...this.engine.options.limits, ...lead.transport.limits };
    const intake = this.engine.start({ keep: submit?.keep, limits });
    const { signal } = intake.controller;
    const { schema, lossless } = this.engine.options;

    const deadline = (kind: 'total' | 'idle', what: string) => {
      const ms = lead.options.timeout?.[kind];
      return watchdog(ms, signal, () => {
        held.connection.#cancelRemote();
        const message = `${what} ${ms} ms. Try again, or raise timeout.${kind}.`;
        intake.engine.settle({ status: 'error', error: new StreamError('timeout', message) });
      });
    };
    deadline('total', 'The stream did not finish within');
    const run: Run = {
      get options() {
        const { options } = held.connection.#ownerFor(user);
        return { ...options, schema, lossless, initialValue: intake.start };
      },
      get engine() {
        return intake.engine;
      },
      input,
      signal,
      onData: deadline('idle', 'No data came for'),
      remote: remoteId ? { id: remoteId } : undefined,
    };
    const ended = new Promise<void>((resolve) => {
      if (signal.aborted) resolve();
      signal.addEventListener('abort', () => resolve());
    }).then(() => report(run, intake));
    const held: Held = { run, intake, ended, connection: this };
    // A subscriber may have submitted again on hearing of this one.
    if (this.engine.intake === intake) this.#held = held;
    if (!signal.aborted) void consume(intake, lead.transport.open(run));
    return held;
  }

  stop(): void {
    this.#cancelRemote();
    this.engine.settle({ status: 'stopped' });
  }

  /** Submits the last input again. Work that is still going on a server is followed instead. */
  retry(user: User): void {
    if (!this.#held) return;
    const { run, intake } = this.#held;
    const remoteId = run.signal.aborted ? run.remote?.id : undefined;
    if (!remoteId) this.#cancelRemote();
    // A stream that changed the value on screen has to find it as it was.
    const rewinds = intake.keep && this.engine.intake === intake;
    if (rewinds) this.engine.rewind();
    this.#open(user, run.input, remoteId, { keep: intake.keep });
    if (rewinds) intake.edits?.forEach((edit) => edit.redo());
  }

  restore(user: User): void {
    if (this.#held) this.#forget(user);
    this.engine.restore();
  }

  clear(user: User): void {
    this.#forget(user);
    this.#held = undefined;
    this.engine.options = this.storeOptions(user);
    this.engine.clear();
  }

  /** Gives the stream to the connection of another id. It goes on, with no second request. */
  handOver(to: Connection): void {
    const held = this.#held;
    if (!held || held.intake !== this.engine.intake) return;
    to.#cancelRemote();
    to.#held = held;
    to.#lead = this.#lead;
    held.connection = to;
    this.#held = undefined;
    to.engine.takeOver(this.engine);
  }

  /** Ends the stream on the server, and anything that would bring it back after a reload. */
  #forget(user: User): void {
    this.#cancelRemote();
    for (const { transport, options } of [user, ...this.users]) transport.forget?.(options);
  }

  #cancelRemote(): void {
    const run = this.#held?.run;
    run?.remote?.cancel?.();
    if (run) run.remote = undefined;
  }
}

/** Tells the hook's callbacks how a run ended. */
function report({ options, replayed }: Run, { outcome }: Intake): SubmitOutcome {
  const ending = { object: outcome?.result, error: outcome?.error };
  if (outcome && outcome.status !== 'stopped') {
    // Each in a microtask of its own, so that one which throws or submits again disturbs nothing.
    const { error } = ending;
    if (error) queueMicrotask(() => options.onError?.(error));
    queueMicrotask(() => options.onFinish?.(replayed ? { ...ending, replayed } : ending));
  }
  return ending;
}
