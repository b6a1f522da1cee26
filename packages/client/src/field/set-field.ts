import {
  diff,
  invalidError,
  isContainer,
  isPromise,
  quote,
  runSchema,
  splitPointer,
  toStreamError,
  valueAt,
  type Issue,
  type Json,
  type Patch,
  type Schema,
  type Validation,
} from '@fieldstream/core';
import type { Engine } from '../store/engine';
import { clearIssues, finish, setIssue, trailTo } from '../store/marking';
import { frozenJson } from '../store/snapshot';
import { isLoading, type StreamState } from '../store/state';
import { writePatches } from '../store/write-patches';
import { fieldPath, nodeOf } from './node';
import { valueState } from './state';
import type { FieldRef } from './types';

/** A value as it streams, where a date may also be given as a Date. */
export type Edit<T> = T extends Date
  ? Date | string
  : T extends object
    ? { readonly [K in keyof T]: Edit<T[K]> }
    : T;

/**
 * Changes a field at once, so that it can back a controlled input. `undefined` removes it.
 *
 * The schema checks the edit. A bad one is kept, makes the field `invalid`, and takes `result` away
 * until it is put right. A schema that validates asynchronously has its say when it is ready.
 * Throws a TypeError for a field that is still being written.
 */
export function setField<T>(field: FieldRef<T>, value: NoInfer<T | Edit<T>>): void {
  const node = nodeOf(field);
  const { engine, keys } = node;
  const path = fieldPath(field);
  const before = engine.snapshot.state.value as Json | undefined;
  const refusal = (reason: string) => new TypeError(`Cannot set ${quote(path)}: ${reason}.`);

  if (!node.isOf(valueState)) throw refusal('it is not a part of the value');
  const { status } = valueState(engine.snapshot, keys);
  if (status === 'pending' || status === 'streaming') {
    throw refusal('it is still being written. Wait until it is complete, or stop the stream');
  }
  if (keys.length && !isContainer(valueAt(before, keys.slice(0, -1)))) {
    throw refusal('there is no object or array that holds it. Set that one instead');
  }

  // Patches that wait for their frame stay waiting: the handle means what is on screen.
  const patches = patchesFor(path, valueAt(before, keys), frozenJson(value));
  const finished = outermostFinal(engine, keys) ?? keys;
  const shifted = value === undefined && Array.isArray(valueAt(before, keys.slice(0, -1)));
  const written = writePatches(engine, patches);
  if (written.error) throw written.error;
  // The patches have reopened what holds the field, which is as finished as it was.
  if (!shifted || finished !== keys) finish(engine.ownMarks(), finished);
  engine.observer.invalidate(finished);
  check(engine, { path, before, after: written.value });
}

function patchesFor(path: string, before: Json | undefined, after: Json | undefined): Patch[] {
  if (after !== undefined) return diff(before, after, path);
  return before === undefined ? [] : [{ op: 'remove', path }];
}

function outermostFinal({ marks }: Engine, keys: string[]): string[] | undefined {
  return keys.map((_, depth) => keys.slice(0, depth)).find((above) => marks.read(above).final);
}

interface Change {
  path: string;
  before: Json | undefined;
  after: Json | undefined;
}

type Checked = Validation<unknown>;

/** The edits of a store that wait for an asynchronous schema. The last check answers for all. */
const unchecked = /* @__PURE__ */ new WeakMap<Engine, Change[]>();

/** Publishes an edit, and what the schema makes of it. */
function check(engine: Engine, change: Change): void {
  const { schema } = engine.options;
  const { answer } = engine.marks;
  const changes = [...(unchecked.get(engine) ?? []), change];
  // The issues that the schema had before are its own to take back. Any others came from the
  // parser or the server, and stand until their own field is edited.
  const hadIssues = !!engine.marks.read([]).mark?.faults;
  const earlier = attempt(hadIssues ? schema : undefined, changes[0]!.before);
  const now = attempt(schema, change.after);

  if (!isPromise(earlier) && !isPromise(now)) {
    unchecked.delete(engine);
    return engine.publish({ value: change.after, ...judge(engine, changes, earlier, now) });
  }
  unchecked.set(engine, changes);
  const { intake } = engine;
  engine.publish({ value: change.after, result: undefined });
  void Promise.all([earlier, now]).then(([earlier, now]) => {
    if (unchecked.get(engine) !== changes) return;
    unchecked.delete(engine);
    const { value, status } = engine.snapshot.state;
    if (engine.intake !== intake || engine.marks.answer !== answer) return;
    // If the stream has changed the value and ended since, its own validation has seen the edit.
    if (value === change.after || status !== 'complete') {
      engine.publish(judge(engine, changes, earlier, now));
    }
  });
}

/** Validates, and makes an issue of an exception. */
function attempt(schema: Schema | undefined, value: unknown): Checked | PromiseLike<Checked> {
  const failed = (cause: unknown): Checked => ({
    issues: [{ path: '', message: toStreamError(cause, 'invalid').message }],
  });
  try {
    const outcome = schema ? runSchema(schema, value) : { value };
    return isPromise(outcome) ? outcome.then(undefined, failed) : outcome;
  } catch (cause) {
    return failed(cause);
  }
}

/** Brings the marks' issues up to date, and returns what that changes in the state. */
function judge(
  engine: Engine,
  changes: Change[],
  earlier: Checked,
  now: Checked,
): Partial<StreamState> {
  const { status, error } = engine.snapshot.state;
  const marks = engine.ownMarks();
  const failedInvalid = error?.code === 'invalid' && marks.read([]).final;
  const whole = status === 'complete' || status === 'idle' || failedInvalid;

  for (const { path } of changes) {
    const keys = splitPointer(path);
    if (marks.read(keys).mark) clearIssues(trailTo(marks, keys));
  }
  for (const { path } of earlier.issues ?? []) {
    const keys = splitPointer(path);
    if (!marks.read(keys).mark?.issue) continue;
    setIssue(trailTo(marks, keys), undefined);
    engine.observer.invalidate(keys);
  }
  const found: Issue[] = [];
  for (const issue of now.issues ?? []) {
    const keys = splitPointer(issue.path);
    // The schema also complains of what has yet to be written.
    const { status: fieldStatus } = valueState({ ...engine.snapshot, marks }, keys);
    if (!whole && !['complete', 'absent', 'invalid'].includes(fieldStatus)) continue;
    if (!marks.read(keys).mark?.issue) setIssue(trailTo(marks, keys), issue.message);
    engine.observer.invalidate(keys);
    found.push(issue);
  }

  if (isLoading(status) || !whole || status === 'idle') return {};
  if (!now.issues && !marks.read([]).mark?.faults) {
    return { status: 'complete', error: undefined, result: now.value };
  }
  return { result: undefined, error: error && found.length ? invalidError(found) : error };
}
