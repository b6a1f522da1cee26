import {
  cloneJson,
  invalidError,
  quote,
  StreamError,
  validate,
  type Issue,
  type Json,
} from '@fieldstream/core';
import { runCall } from '../run/call';
import { closingPatches } from '../run/closing';
import { checkOptions, type GenerateOptions } from '../run/options';
import { startRun, type Run, type RunContext } from '../run/run';
import { flatten } from '../schema/flat';
import { checkNumbers } from '../support/checks';
import { unexpected } from '../support/errors';
import { until } from '../support/until';
import { brief, chooseBranch, optionsFor } from './brief';
import { checkPart } from './check';
import { createMerger } from './merge';
import { dotted, pluck, pointerOf, requiredParent, type Keys } from './paths';
import { isDeferred, lateTasks, planTasks, type Task } from './plan';
import { schedule } from './schedule';
import type { FieldSettings, GenerateFieldsOptions } from './settings';

/**
 * Like `generate`, with one call for each named field and one for all the others, merged into a
 * single stream.
 *
 * - An unknown path or a cycle throws a TypeError here, before any request.
 * - A field that fails is retried alone. If it still fails it turns invalid, the others are kept,
 *   and the run ends with `invalid`. If every call fails, it ends with the first call's error.
 * - The schema's own `validate` runs once, on the whole value, and before that only to confirm
 *   a fault that JSON Schema cannot judge, as with a pattern's flags.
 * - `meta` is on unless it is set to false. With a batcher, `meta.deferred` is always sent: the
 *   fields that wait for a batch, themselves or through another field.
 */
export function generateFields<Input = unknown, Output = Input>(
  options: GenerateFieldsOptions<Input, Output>,
): Run<Output> {
  checkOptions(options as GenerateOptions);
  const { fields = {}, sequential = false, batcher, concurrency = 8, meta = true } = options;
  checkNumbers({ concurrency }, 1);
  const schema = flatten(options.schema);
  const tasks = planTasks(schema, {
    fields: fields as Record<string, FieldSettings>,
    sequential,
    hasBatcher: !!batcher,
  });
  const isBatched = (task: Task) => !!batcher && isDeferred(task);
  if (Object.keys(options.tools ?? {}).length && tasks.some(isBatched)) {
    throw new TypeError('A batch cannot run tools. Leave out tools, or defer no field.');
  }

  return startRun({ ...options, meta }, async (run) => {
    const merger = createMerger(run, tasks);
    const deferred = trackDeferred(run, batcher ? lateTasks(tasks) : []);
    const failures = new Map<Task, StreamError>();
    const skipped = new Set<Task>();
    const issues: Issue[] = [];
    /** The places that have an issue. A failed call's other fields are as good as any. */
    const broken: Keys[] = [];

    /** What later fields may build on: a failed field's remains are left out. */
    const known = (keys: Keys) => pluck(without(merger.value(), broken), keys);

    async function perform(task: Task): Promise<void> {
      const branch = chooseBranch(task, schema, known);
      if (branch.skip) {
        skipped.add(task);
        return merger.open(requiredParent(schema, task.keys));
      }
      const own = { root: task.schema, defs: schema.defs };
      await runCall(run, {
        options: optionsFor(task, branch, options as GenerateOptions),
        question: {
          schema: own,
          key: task.keys.at(-1),
          instruction: brief(task, branch, schema, known),
        },
        fields: task.owns.map(dotted),
        batcher: isBatched(task) ? batcher : undefined,
        check: (value) =>
          checkPart(value, {
            keys: task.keys,
            schema: own,
            whole: { schema: options.schema, value: merger.value() },
          }),
        write: (patches, repairs) => merger.write(task, patches, repairs),
      });
    }

    async function runTask(task: Task): Promise<void> {
      if (run.signal.aborted) return;
      let own: Issue[] = [];
      try {
        await perform(task);
      } catch (error) {
        if (run.signal.aborted) return;
        const failure = unexpected(error);
        failures.set(task, failure);
        own = issuesOf(task, failure, merger.unwritten(task));
        broken.push(...task.owns.filter((place) => own.some(({ path }) => isInside(path, place))));
      }
      issues.push(...own);
      merger.finish(task, own);
      deferred.remove([task]);
    }

    await schedule(tasks, { concurrency, takeSlot: (task) => !isBatched(task) }, runTask);
    deferred.remove(tasks);
    run.signal.throwIfAborted();

    const [cause] = failures.values();
    if (cause && !cause.issues && failures.size + skipped.size === tasks.length) throw cause;

    const checked = await until(
      run.signal,
      validate<Output>(options.schema, cloneJson(merger.value())),
    );
    const isSkipped = (path: string) =>
      [...skipped].some(({ owns }) => owns.some((place) => isInside(path, place)));
    const more = (checked.issues ?? [])
      .filter(({ path }) => !broken.some((place) => isInside(path, place)))
      .map((issue) => (isSkipped(issue.path) ? { ...issue, message: SKIPPED } : issue));
    run.emit({ type: 'patch', patches: closingPatches(more) });
    if (!checked.issues && !issues.length) return checked.value;
    const { message, path, issues: all } = invalidError([...issues, ...more]);
    // A field whose call failed has no value that could break the schema.
    const failed = cause && !cause.issues && `The field ${quote(path!)} failed. ${cause.message}`;
    throw new StreamError('invalid', failed || message, { path, issues: all, cause });
  });
}

const SKIPPED = 'A branch skipped this field, but the schema requires it. Make it optional.';

const isInside = (path: string, place: Keys) => `${path}/`.startsWith(`${pointerOf(place)}/`);

/** `value` without the given places. They lie inside objects only. */
function without(value: Json, places: Keys[]): Json {
  if (!places.length) return value;
  const members = Object.entries(value as object).flatMap(([key, child]) => {
    const inside = places.filter((place) => place[0] === key).map((place) => place.slice(1));
    return inside.some((place) => !place.length) ? [] : [[key, without(child, inside)]];
  });
  return Object.fromEntries(members);
}

/** Keeps `meta.deferred` up to date. While it lists anything, a resumable stream stays alive. */
function trackDeferred(run: RunContext, tasks: Iterable<Task>) {
  const waiting = new Set(tasks);
  function tell(): void {
    const deferred = [...waiting].flatMap(({ owns }) => owns.map(dotted));
    run.emit({ type: 'meta', meta: { deferred } });
  }
  if (waiting.size) tell();
  return {
    remove(arrived: Task[]): void {
      if (arrived.filter((task) => waiting.delete(task)).length) tell();
    },
  };
}

/** A call's error, as issues on the fields that it was to write. */
function issuesOf({ keys, owns }: Task, error: StreamError, unwritten: Keys[]): Issue[] {
  if (!error.issues) {
    const places = unwritten.length ? unwritten : owns;
    return places.map((place) => ({ path: pointerOf(place), message: error.message }));
  }
  return error.issues.flatMap(({ path, message }) => {
    const at = pointerOf(keys) + path;
    // An issue on a shared object would finish the fields that other calls still write.
    const below = owns.map(pointerOf).filter((own) => own.startsWith(`${at}/`));
    return (below.length ? below : [at]).map((path) => ({ path, message }));
  });
}
