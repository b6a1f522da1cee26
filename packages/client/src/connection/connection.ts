import { StreamError, type PatchStream } from '@fieldstream/core';
import { consume } from '../store/consume';
import type { Engine } from '../store/engine';
import { isLoading } from '../store/state';
import { createStreamStore, engineOf, type StreamStore } from '../store/store';
import type { ConnectionOptions } from './options';
import { watchdog } from './watchdog';

type Options = ConnectionOptions & { source?: unknown };

/** One hook's side of a connection. */
export interface User<O extends Options = Options> {
  /** Always the latest. */
  options: O;
  transport: Transport<O>;
}

export interface Transport<O extends Options = Options> {
  open(run: Run<O>): PatchStream;
  /** Called when a user mounts. Returns its clean-up. */
  attach?(connection: Connection, user: User<O>): (() => void) | undefined;
  /** Called when the state is cleared. */
  forget?(options: O): void;
}

/** One stream, from submit to its end. */
export interface Run<O extends Options = Options> {
  readonly options: O;
  readonly input: unknown;
  readonly signal: AbortSignal;
  readonly engine: Engine;
  /** Holds off the idle timeout. */
  onData(): void;
  /** Set while a server holds work for this run that would outlive the connection. */
  remote?: { id: string; cancel?(): void };
}

/** A store and the one stream that feeds it, shared by every hook with the same `id`. */
export class Connection {
  readonly store: StreamStore;
  readonly #engine: Engine;
  readonly #users = new Set<User>();
  #run: Run | undefined;
  /** The JSON of the `input` option that was last acted on. */
  inputKey: string | undefined;
  /** Who set it. Another hook that has no `input` does not take it back. */
  #wanter: User | undefined;

  constructor(options: Options) {
    this.store = createStreamStore(options);
    this.#engine = engineOf(this.store);
  }

  get remoteId(): string | undefined {
    return this.#run?.remote?.id;
  }

  /** Counts `user` in until the returned function is called. The last to leave aborts the stream. */
  retain(user: User, onIdle: () => void): () => void {
    this.#users.add(user);
    const detach = user.transport.attach?.(this, user);
    return () => {
      detach?.();
      this.#users.delete(user);
      // StrictMode, and a hand-over between components, retain again within the same task.
      queueMicrotask(() => {
        if (this.#users.size) return;
        if (isLoading(this.store.getState().status)) this.inputKey = undefined;
        this.#engine.settle({ status: 'stopped' });
        onIdle();
      });
    };
  }

  /** Acts on the `input` option, given as JSON. Asking twice for the same input starts once. */
  want(user: User, inputKey: string | undefined): void {
    if (inputKey === this.inputKey || (!inputKey && this.#wanter !== user)) return;
    this.inputKey = inputKey;
    this.#wanter = user;
    if (inputKey) this.submit(user, user.options.input);
  }

  submit(user: User, input: unknown): void {
    this.#cancelRemote();
    this.start(user, input);
  }

  /** Starts a stream, or follows the one that a server holds under `remoteId`. */
  start(user: User, input: unknown, remoteId?: string): void {
    const engine = this.#engine;
    // A hook that only has an `id`, or that has unmounted, borrows another's options.
    const owner = () =>
      [...(this.#users.has(user) ? [user] : []), ...this.#users].find(
        ({ options }) => options.api ?? options.source,
      ) ?? user;
    const lead = user.options.api || user.options.source ? user : owner();
    engine.options = lead.options;
    const signal = engine.begin();

    const deadline = (kind: 'total' | 'idle', what: string) => {
      const ms = lead.options.timeout?.[kind];
      return watchdog(ms, signal, () => {
        this.#cancelRemote();
        const message = `${what} ${ms} ms. Try again, or raise timeout.${kind}.`;
        engine.settle({ status: 'error', error: new StreamError('timeout', message) });
      });
    };
    deadline('total', 'The stream did not finish within');
    const run: Run = (this.#run = {
      get options() {
        return owner().options;
      },
      input,
      signal,
      engine,
      onData: deadline('idle', 'No data came for'),
      remote: remoteId ? { id: remoteId } : undefined,
    });

    const unsubscribe = this.store.subscribe(({ status, error, result }) => {
      if (isLoading(status) && run === this.#run && !signal.aborted) return;
      unsubscribe();
      if (status !== 'complete' && status !== 'error') return;
      // Outside the commit, so that a callback that throws or submits again cannot disturb it.
      const { options } = run;
      if (error) queueMicrotask(() => options.onError?.(error));
      queueMicrotask(() => options.onFinish?.({ object: result, error }));
    });
    void consume(engine, lead.transport.open(run), signal);
  }

  stop(): void {
    this.#cancelRemote();
    this.#engine.settle({ status: 'stopped' });
  }

  /** Submits the last input again. Work that is still going on a server is followed instead. */
  retry(user: User): void {
    const run = this.#run;
    if (!run) return;
    if (run.remote && run.signal.aborted) this.start(user, run.input, run.remote.id);
    else this.submit(user, run.input);
  }

  clear(user: User): void {
    this.#cancelRemote();
    for (const { transport, options } of [user, ...this.#users]) transport.forget?.(options);
    this.#run = undefined;
    this.#engine.clear();
  }

  #cancelRemote(): void {
    this.#run?.remote?.cancel?.();
    if (this.#run) this.#run.remote = undefined;
  }
}
