import { StreamError } from '../../error';
import { childOf, cloneJson, isContainer, shallowCopy, type Json } from '../../json';
import { applyPatch, type ApplyHooks } from '../../patch/apply';
import { Budget } from '../../patch/limits';
import type { Patch } from '../../patch/patch';
import { isPointer, splitPointer, valueAt } from '../../patch/pointer';
import { diff } from '../../snapshot/diff';
import type { ActivityChange, Repair, StreamEvent } from '../../stream';
import type { ReadOptions } from './options';

/**
 * A copy of the reader's value, which is what snapshots are compared with and faults are found
 * in. Patches go through it and wait there until they are taken.
 */
export class Mirror {
  value: Json | undefined;
  readonly #options: ReadOptions;
  readonly #budget: Budget;
  /** Set by a patch that did not apply here. The reader may hold a value we were not told of. */
  #fault: StreamError | undefined;
  /** During an `attempt`: gives containers that can be changed without touching the old value. */
  #enter: ApplyHooks['enter'];
  #patches: Patch[] = [];
  #repairs: Repair[] = [];
  #activity: StreamEvent[] = [];
  #meta: StreamEvent[] = [];
  #isToolRunning = false;

  constructor(options: ReadOptions) {
    this.#options = options;
    this.value = cloneJson(options.initialValue);
    this.#budget = new Budget(options.limits);
  }

  /** Passes a patch on. A bad one too: it is the reader who refuses it, and names it. */
  apply(patch: Patch): void {
    const isMember = patch?.op === 'add' && isPointer(patch.path) && /^\/[^/]*$/.test(patch.path);
    if (this.value === undefined && isMember) {
      // Other servers take the empty root for granted.
      this.apply({ op: 'add', path: '', value: patch.path === '/-' ? [] : {} });
    }
    const fault = this.#try(patch);
    this.#fault ??= fault;
    this.#patches.push(patch);
  }

  applyAll(patches: readonly Patch[]): void {
    for (const patch of patches) this.apply(patch);
  }

  /** Passes a patch on only if it applies. */
  accepts(patch: Patch): boolean {
    if (this.#try(patch)) return false;
    this.#patches.push(patch);
    return true;
  }

  /** Makes a change whole or not at all. One that is skipped is reported, and its fault returned. */
  attempt(change: () => void): StreamError | undefined {
    const [value, patches, repairs] = [this.value, this.#patches.length, this.#repairs.length];
    const copies = new Set<Json>();
    this.#enter = (parent, key) => {
      const child = childOf(parent, key);
      if (isContainer(child) && !copies.has(child)) copies.add((parent[key] = shallowCopy(child)));
      return childOf(parent, key);
    };
    this.#fault = undefined;
    change();
    const fault = this.#fault as StreamError | undefined;
    this.#enter = this.#fault = undefined;
    if (!fault) return undefined;
    this.value = value;
    this.#patches.length = patches;
    this.#repairs.length = repairs;
    this.reportSkipped(fault.path);
    return fault;
  }

  /** Makes the value equal to a snapshot. */
  set(snapshot: Json): void {
    const patches = diff(this.#fault ? undefined : this.value, snapshot);
    this.#fault = undefined;
    this.applyAll(patches);
  }

  /** Takes back all that was written. */
  reset(): void {
    const { initialValue } = this.#options;
    if (initialValue !== undefined) this.apply({ op: 'add', path: '', value: initialValue });
    else if (this.value !== undefined) this.apply({ op: 'remove', path: '' });
  }

  has(pointer: string): boolean {
    return valueAt(this.value, splitPointer(pointer)) !== undefined;
  }

  report(repairs: readonly Repair[] = []): void {
    for (const repair of repairs) this.#repairs.push(repair);
  }

  reportSkipped(path: unknown): void {
    this.#repairs.push({ kind: 'skipped-patch', path: isPointer(path) ? path : '', lossy: true });
  }

  meta(meta: Record<string, Json>): void {
    this.#meta.push({ type: 'meta', meta });
  }

  activity(activity: ActivityChange): void {
    if (this.#options.sendActivity === false) return;
    if (activity.tool === null && !this.#isToolRunning && !activity.reasoning) return;
    if (activity.tool !== undefined) this.#isToolRunning = activity.tool !== null;
    this.#activity.push({ type: 'patch', patches: [], activity });
  }

  /** What has gone through since the last call. */
  take(): StreamEvent[] {
    const events = this.#activity.splice(0);
    const [patches, repairs] = [this.#patches.splice(0), this.#repairs.splice(0)];
    if (repairs.length) events.push({ type: 'patch', patches, repairs });
    else if (patches.length) events.push({ type: 'patch', patches });
    return events.concat(this.#meta.splice(0));
  }

  /** Applies a patch here, and returns its fault if it has one. Passing a limit ends the stream. */
  #try(patch: Patch): StreamError | undefined {
    try {
      applyPatch(this, patch, { budget: this.#budget, enter: this.#enter });
    } catch (error) {
      if (!(error instanceof StreamError) || error.code === 'limit') throw error;
      return error;
    }
  }
}
