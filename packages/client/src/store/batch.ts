import {
  enqueuePatch,
  type ActivityChange,
  type Budget,
  type Json,
  type JsonObject,
  type Patch,
  type Repair,
  type StreamEvent,
} from '@fieldstream/core';
import type { Activity, Snapshot } from './snapshot';
import type { StreamState } from './state';

/** What a patch weighs apart from its text: about the characters of JSON that it stands for. */
const PATCH_WEIGHT = 4;
const PATCH_SIZE = 64;

/** The events that wait for the next commit. */
export class Batch {
  readonly patches: Patch[] = [];
  meta: StreamState['meta'];
  repairs: StreamState['repairs'];
  activity: Activity;
  /** About how many characters of the answer have come. */
  weight = 0;
  /** About how many bytes the patches take. */
  size = 0;

  /** Copies of `meta` and `repairs`, made when they first change. */
  #meta: JsonObject | undefined;
  #repairs: Repair[] | undefined;

  constructor({ state, activity }: Snapshot) {
    this.meta = state.meta;
    this.repairs = state.repairs;
    this.activity = activity;
  }

  /** Throws if the event is malformed, or too much for `budget`. Patches are paid for when applied. */
  add(event: StreamEvent, budget: Budget): void {
    if (event.type === 'meta') this.#addMeta(event.meta, budget);
    if (event.type !== 'patch') return;
    if (event.activity) this.#addActivity(event.activity, budget);
    for (const patch of event.patches) {
      enqueuePatch(this.patches, patch);
      const { path, from, value, issue } = (patch ?? {}) as Partial<Record<string, Json>>;
      this.weight += typeof value === 'string' ? value.length : PATCH_WEIGHT;
      this.size += PATCH_SIZE + budget.measure(path) + budget.measure(value ?? from ?? issue);
    }
    if (event.patches.length && !this.activity.over) {
      this.activity = { ...this.activity, over: true };
    }
    if (event.repairs) this.#addRepairs(event.repairs, budget);
  }

  #addMeta(meta: JsonObject, budget: Budget): void {
    this.#meta ??= { ...this.meta };
    this.meta = this.#meta;
    for (const [key, value] of Object.entries(meta)) {
      if (key === '__proto__') continue;
      const known = Object.hasOwn(this.#meta, key);
      budget.spend(budget.measure(known ? value : [key, value]));
      if (known) budget.spend(-budget.measure(this.#meta[key]));
      this.#meta[key] = value;
    }
  }

  #addRepairs(repairs: Repair[], budget: Budget): void {
    this.#repairs ??= [...this.repairs];
    this.repairs = this.#repairs;
    for (const repair of repairs) {
      budget.spend(budget.measure(repair as unknown as JsonObject));
      this.#repairs.push(repair);
    }
  }

  #addActivity({ reasoning, tool }: ActivityChange, budget: Budget): void {
    const activity = { ...this.activity };
    if (typeof reasoning === 'string' && reasoning) {
      budget.spend(reasoning.length);
      this.weight += reasoning.length;
      activity.reasoning = (activity.reasoning ?? '') + reasoning;
      activity.over = false;
    }
    if (tool === null) activity.tool = undefined;
    if (typeof tool === 'string') {
      activity.tool = tool;
      activity.over = false;
    }
    this.activity = activity;
  }
}
