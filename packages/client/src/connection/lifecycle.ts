import type { Engine } from '../store/engine';
import { loadWriter } from '../store/load-writer';
import { isLoading, type SubmitOptions } from '../store/state';
import type { Connection, Transport, User, UserOptions } from './connection';
import type { SubmitOutcome } from './options';
import { claim, connectionFor, unregister } from './registry';
import { inputKeyOf } from './request';

/** What one render of a hook asks for. */
export interface Plan {
  id: string | undefined;
  connection: Connection;
  options: UserOptions;
  inputKey: string | undefined;
}

/**
 * | Phase      | Holds the stream open | Starts `input` and resumes | Left by                     |
 * | ---------- | --------------------- | -------------------------- | --------------------------- |
 * | `detached` | No                    | No                         | `commit`                    |
 * | `mounted`  | Yes                   | No                         | `show`, `unmount`           |
 * | `shown`    | Yes                   | At each `show`             | `unmount`, a change of `id` |
 *
 * Being hidden is no phase: a hidden hook goes without `show`, and nothing else changes.
 */
type Phase =
  | { name: 'detached' }
  | { name: 'mounted' }
  | { name: 'shown'; inputKey: string | undefined; detach: (() => void) | undefined };

/**
 * The life of one hook, as a state machine that React drives: `render` for each render, which may
 * be dropped, `commit` for each that is kept, `show` after each that is visible, and `unmount`.
 */
export class Lifecycle implements User {
  options: UserOptions;
  readonly transport: Transport;

  #phase: Phase = { name: 'detached' };
  #committed: Plan;
  #rendered: Plan;
  /** Where a submit has just gone. If the `id` changes in the same breath, it was for the new one. */
  #submitted: { to: Connection; late: boolean } | undefined;

  constructor(transport: Transport, options: UserOptions) {
    this.transport = transport;
    this.options = options;
    const id = options.id ?? undefined;
    const plan = { id, options, connection: connectionFor(id, options), inputKey: undefined };
    this.#committed = this.#rendered = plan;
  }

  /** Finds the connection for these options, and lets the render see what they will do to it. */
  render(options: UserOptions): Plan {
    const id = options.id ?? undefined;
    const known = [this.#committed, this.#rendered].find((plan) => plan.id === id);
    const connection = known?.connection ?? connectionFor(id, options);
    const last = this.#rendered;
    const sameInput = last.inputKey && last.options.input === options.input;
    const inputKey = sameInput ? last.inputKey : inputKeyOf(options.input);
    this.#rendered = { id, connection, options, inputKey };
    this.#preview(this.#rendered);
    return this.#rendered;
  }

  #preview({ connection, options, inputKey }: Plan): void {
    const { engine } = connection;
    const { state, start } = engine.snapshot;
    const idle = state.status === 'idle';
    const restarts =
      inputKey && inputKey !== connection.inputKey && this.#isNew(connection, inputKey);
    if (!idle && !restarts) return;

    if (idle && connection.users.size === 0) return seed(engine, options);
    const next = engine.blank(idle ? 'idle' : 'connecting', connection.storeOptions(this, options));
    if (!idle || (next.start !== start && connection.followsInitialValue)) engine.preview(next);
  }

  /** Whether this hook has yet to act on an input. Another's submit does not make it new again. */
  #isNew(connection: Connection, inputKey: string | undefined): boolean {
    const phase = this.#phase;
    const stays = phase.name === 'shown' && connection === this.#committed.connection;
    return !stays || phase.inputKey !== inputKey;
  }

  /** Tells no subscriber of anything, so it may come before every effect. */
  commit(plan: Plan): void {
    if (plan.connection !== this.#committed.connection) this.unmount();
    this.#committed = plan;
    this.options = plan.options;
    if (this.#phase.name !== 'detached') return;
    plan.connection.users.add(this);
    if (plan.id !== undefined) claim(plan.id, plan.connection);
    this.#phase = { name: 'mounted' };
    // If this fails, a stream tries again and reports it.
    loadWriter().catch(() => {});
  }

  /** Acts on the committed options. Returns false if the hook has to render again first. */
  show(): boolean {
    const { id, connection, inputKey } = this.#committed;
    if (this.#phase.name === 'detached') this.commit(this.#committed);
    const registered = id === undefined ? connection : claim(id, connection);
    if (registered !== connection) {
      // The id's last hook left while this one was rendering, and a third has begun anew.
      this.commit({ ...this.#committed, connection: registered });
      return false;
    }

    this.#carrySubmit(connection);
    connection.refresh(this);
    const wants = this.#isNew(connection, inputKey);
    const phase = this.#phase;
    const detach =
      phase.name === 'shown' ? phase.detach : this.transport.attach?.(connection, this);
    this.#phase = { name: 'shown', inputKey, detach };
    if (wants) connection.want(this, inputKey);
    return true;
  }

  #carrySubmit(connection: Connection): void {
    const from = this.#submitted?.to;
    if (from && from !== connection) from.handOver(connection);
    // Once its answer has been drawn under this id, it belongs here.
    if (
      from !== connection ||
      this.#submitted?.late ||
      from.store.getState().status !== 'connecting'
    ) {
      this.#submitted = undefined;
    }
  }

  /** The last hook to leave a connection aborts its stream and drops its state. */
  unmount(): void {
    const phase = this.#phase;
    if (phase.name === 'detached') return;
    if (phase.name === 'shown') phase.detach?.();
    this.#phase = { name: 'detached' };
    const { id, connection } = this.#committed;
    connection.leave(this);
    // StrictMode, and a hand-over between components, mount again within the same task.
    queueMicrotask(() => {
      const [remaining] = connection.users;
      if (remaining) return connection.refresh(remaining);
      if (isLoading(connection.store.getState().status)) connection.inputKey = undefined;
      connection.engine.settle({ status: 'stopped' });
      if (id !== undefined) unregister(id, connection);
    });
  }

  /** `awaitsRender` tells whether the hook has asked React for a render that has yet to come. */
  submit(
    input: unknown,
    options: SubmitOptions | undefined,
    awaitsRender: () => boolean,
  ): Promise<SubmitOutcome> {
    const submitted = { to: this.#committed.connection, late: false };
    this.#submitted = submitted;
    // React renders what the same handler set in a task of its own, which a second timer outwaits.
    // If it is known to be holding renders back, as in a test's `act`, the next one still counts.
    const expire = () => {
      submitted.late = true;
      if (this.#submitted === submitted && !awaitsRender()) this.#submitted = undefined;
    };
    setTimeout(() => setTimeout(expire));
    return submitted.to.submit(this, input, options);
  }
}

/**
 * Gives a store that nobody listens to yet what one more hook knows of it. Another hook may have
 * made the store earlier in the same render, with only an `id`, or with all that this one lacks.
 */
function seed(engine: Engine, { schema, initialValue }: UserOptions): void {
  if (schema) engine.options = { ...engine.options, schema };
  if (initialValue === undefined) return;
  engine.options = { ...engine.options, initialValue };
  if (engine.blank('idle').start === engine.snapshot.start) return;
  engine.clear();
  engine.pinInitial();
}
