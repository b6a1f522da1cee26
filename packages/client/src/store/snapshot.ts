import { isContainer, type Json, type JsonObject } from '@fieldstream/core';
import { Marks } from './marks';
import type { StreamState, StreamStatus } from './state';

/** What the model is doing before its answer. */
export interface Activity {
  reasoning?: string;
  tool?: string;
  /** The answer has begun, and nothing has been said of the wait since. */
  over?: boolean;
}

/** All that a reader of a store can see at one time. */
export interface Snapshot {
  state: StreamState;
  /** Changed in place by the next commit, unless the snapshot has been put aside. */
  marks: Marks;
  activity: Activity;
  /** The value before any patch or edit. */
  start: Json | undefined;
}

/** A state but for its value and status, as each stream begins. */
const NOTHING_YET: Omit<StreamState, 'value' | 'status'> = {
  error: undefined,
  result: undefined,
  meta: {},
  repairs: [],
};

export function blankSnapshot(start: Json | undefined, status: StreamStatus): Snapshot {
  return {
    state: { value: start, status, ...NOTHING_YET },
    marks: new Marks(),
    activity: {},
    start,
  };
}

/** A frozen copy of a caller's value, with dates as ISO text and no undefined members. */
export function frozenJson(value: unknown): Json | undefined {
  const json: unknown = isContainer(value) && hasToJson(value) ? value.toJSON() : value;
  if (!isContainer(json)) return json as Json | undefined;
  if (Array.isArray(json)) {
    return Object.freeze(Array.from(json, (item) => frozenJson(item) ?? null)) as Json;
  }
  const copy: JsonObject = {};
  for (const [key, given] of Object.entries(json)) {
    const member = frozenJson(given);
    if (member !== undefined && key !== '__proto__') copy[key] = member;
  }
  return Object.freeze(copy);
}

const hasToJson = (value: object): value is { toJSON(): unknown } =>
  'toJSON' in value && typeof value.toJSON === 'function';
