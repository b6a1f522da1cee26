import { Budget, type PatchLimits, type Repair, type StreamEvent } from '@fieldstream/core';
import { Batch } from './batch';
import { Pacer } from './schedule';
import { writePatches } from './write-patches';
import type { Flushed, Host, Queue } from './writer';

/** A source that never waits lets no timer fire, so a batch this large is committed at once. */
const MAX_BATCH_SIZE = 2 ** 23;

export class EventQueue implements Queue {
  host: Host;
  losses: Repair[] = [];

  readonly #budget: Budget;
  /** For the copy of the value that a rebase keeps. */
  readonly #rebaseBudget: Budget;
  readonly #pacer = new Pacer();
  #batch: Batch | undefined;

  constructor(host: Host, limits: PatchLimits | undefined) {
    this.host = host;
    this.#budget = new Budget(limits);
    this.#rebaseBudget = new Budget(limits);
  }

  get waiting(): boolean {
    return !!this.#batch;
  }

  push(event: StreamEvent): void {
    const first = !this.#batch;
    const batch = this.#batch ?? new Batch(this.host.snapshot);
    this.#batch = batch;
    batch.add(event, this.#budget);
    if (this.host.options.lossless) this.#noteLosses(event);
    if (batch.size > MAX_BATCH_SIZE) this.host.commit();
    else if (first) this.#pacer.schedule(() => this.#commit(batch), this.host.options.throttle);
  }

  #commit(batch: Batch): number {
    // A commit that was forced in the meantime may have taken this batch already.
    if (this.#batch === batch && this.host.queue === this) this.host.commit();
    return batch.weight;
  }

  flush(): Flushed {
    const { patches, meta, repairs, activity } = this.#batch ?? new Batch(this.host.snapshot);
    this.#batch = undefined;
    const rebased = this.host.rebase?.translate(patches, this.#rebaseBudget);
    const { value, error = rebased?.error } = writePatches(
      this.host,
      rebased?.patches ?? patches,
      this.#budget,
    );
    return { value, error, meta, repairs, activity };
  }

  /** A retry on the server writes over the losses of the attempt before it. */
  #noteLosses(event: StreamEvent): void {
    if (event.type !== 'patch') return;
    for (const patch of this.losses.length ? event.patches : []) {
      const { op, path } = patch ?? {};
      if (op !== 'replace' && (op !== 'add' || path)) continue;
      this.losses = this.losses.filter((loss) => !`${loss.path}/`.startsWith(`${path}/`));
    }
    for (const repair of event.repairs ?? []) if (repair.lossy) this.losses.push(repair);
  }
}
