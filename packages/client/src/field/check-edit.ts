import {
  invalidError,
  isPromise,
  joinPointer,
  runSchema,
  splitPointer,
  toStreamError,
  type Issue,
  type Json,
  type Schema,
  type Validation,
} from '@fieldstream/core';
import type { Engine } from '../store/engine';
import type { Mark } from '../store/mark';
import { clearIssues, setIssue, trailTo } from '../store/marking';
import { isLoading, type StreamState } from '../store/state';
import { valueState } from './state';
import type { FieldState } from './types';

interface Change {
  /** Where the value is now the reader's own. Undefined for an item that was removed. */
  path: string | undefined;
  before: Json | undefined;
  /** From `issuePaths`, before the edit, which may shift them. */
  faulty: Map<number, string>;
  after: Json | undefined;
}

type Checked = Validation<unknown>;

/** The edits of a store that wait for an asynchronous schema. The last check answers for all. */
const unchecked = /* @__PURE__ */ new WeakMap<Engine, Change[]>();

/** Publishes an edit, and what the schema makes of it. */
export function publishEdit(engine: Engine, change: Change): void {
  const { schema } = engine.options;
  const { answer } = engine.marks;
  const changes = [...(unchecked.get(engine) ?? []), change];
  // The issues that the schema had before are its own to take back. Any others came from the
  // parser or the server, and stand until their own field is edited.
  const { before, faulty } = changes[0]!;
  const earlier = attempt(faulty.size > 0 ? schema : undefined, before);
  const now = attempt(schema, change.after);

  if (!isPromise(earlier) && !isPromise(now)) {
    unchecked.delete(engine);
    return engine.publish({ value: change.after, ...applyIssues(engine, changes, earlier, now) });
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
      engine.publish(applyIssues(engine, changes, earlier, now));
    }
  });
}

/** The path of each mark that has an issue, by its id. */
export function issuePaths(root: Mark): Map<number, string> {
  return new Map(
    faultyMarks(root).map(([{ id }, keys]) => [id, keys.reduce<string>(joinPointer, '')]),
  );
}

function faultyMarks(mark: Mark | undefined, keys: string[] = []): [Mark, string[]][] {
  if (!mark?.faults) return [];
  const children = [...(mark.items?.entries() ?? []), ...(mark.members ?? [])];
  const below = children.flatMap(([key, child]) =>
    child?.faults ? faultyMarks(child, [...keys, String(key)]) : [],
  );
  return mark.issue === undefined ? below : [[mark, keys], ...below];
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
function applyIssues(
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
    if (path === undefined) continue;
    const keys = splitPointer(path);
    if (marks.read(keys).mark) clearIssues(trailTo(marks, keys));
  }
  const takenBack = new Set(earlier.issues?.map(({ path }) => path));
  for (const [mark, keys] of faultyMarks(marks.root)) {
    if (!takenBack.has(changes[0]!.faulty.get(mark.id)!)) continue;
    setIssue(trailTo(marks, keys), undefined);
    engine.observer.invalidate(keys);
  }
  const found: Issue[] = [];
  for (const issue of now.issues ?? []) {
    const keys = splitPointer(issue.path);
    // The schema also complains of what has yet to be written.
    if (!whole && !isFinal(valueState({ ...engine.snapshot, marks }, keys))) continue;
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

const isFinal = ({ status }: FieldState) =>
  status === 'complete' || status === 'absent' || status === 'invalid';
