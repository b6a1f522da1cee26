import {
  cloneJson,
  invalidError,
  StreamError,
  validate,
  type Issue,
  type Json,
} from '@fieldstream/core';
import { runCall } from '../call/call';
import { retryPolicy } from '../call/retry';
import { closingPatches } from '../generate';
import { createLimiter } from '../limiter/limiter';
import { checkOptions, type GenerateOptions } from '../options';
import { startRun, until, type Run, type RunContext } from '../run';
import { assemble, expand, flatten, type FlatSchema } from '../schema/flat';
import { joinLines } from '../schema/shape';
import { createMerger } from './merge';
import { OPERATORS } from './operators';
import { dotted, findPath, pluck, pointerOf, type Keys } from './paths';
import { isDeferred, planTasks, type Task } from './plan';
import type { Branch, FieldSettings, GenerateFieldsOptions } from './settings';

/**
 * Like `generate`, with one call for each named field and one for all the others, merged into a
 * single stream.
 *
 * - An unknown path or a cycle throws a TypeError here, before any request.
 * - A field that fails is retried alone. If it still fails it turns invalid, the others are kept,
 *   and the run ends with `invalid`. If every call fails, it ends with the first call's error.
 * - The schema's own `validate` runs once, on the whole value.
 * - `meta` is on unless it is set to false. `meta.deferred` is always sent with a batcher.
 */
export function generateFields<Input = unknown, Output = Input>(
  options: GenerateFieldsOptions<Input, Output>,
): Run<Output> {
  checkOptions(options as GenerateOptions);
  const { fields = {}, sequential = false, batcher, meta = true } = options;
  const schema = flatten(options.schema);
  const tasks = planTasks(schema, {
    fields: fields as Record<string, FieldSettings>,
    sequential,
    hasBatcher: !!batcher,
  });
  const gate = createLimiter({ concurrency: options.concurrency ?? 8 });

  return startRun({ ...options, meta }, async (run) => {
    const merger = createMerger(run, tasks);
    const deferred = trackDeferred(run, batcher ? tasks.filter(isDeferred) : []);
    const failures = new Map<Task, StreamError>();
    const skipped = new Set<Task>();
    const issues: Issue[] = [];

    /** What later fields may build on: a failed field's remains are left out. */
    function known(keys: Keys): Json | undefined {
      const broken = [...failures.keys()].flatMap(({ owns }) => owns);
      return pluck(without(merger.value(), broken), keys);
    }

    async function perform(task: Task): Promise<void> {
      const branch = chooseBranch(task, schema, known);
      if (branch.skip) return void skipped.add(task);
      const own = { root: task.schema, defs: schema.defs };
      const json = assemble(own);
      await runCall(run, {
        options: optionsFor(task, branch, options as GenerateOptions),
        question: {
          schema: own,
          key: task.keys.at(-1),
          instruction: brief(task, branch, schema, known),
        },
        fields: task.owns.map(dotted),
        gate,
        batcher: isDeferred(task) ? batcher : undefined,
        check: (value) => validate(json, value),
        write: (patches, repairs) => merger.write(task, patches, repairs),
      });
    }

    async function runTask(task: Task, before: Promise<void>[]): Promise<void> {
      await Promise.all(before);
      if (run.signal.aborted) return;
      let own: Issue[] = [];
      try {
        await perform(task);
      } catch (error) {
        if (run.signal.aborted) return;
        failures.set(task, error as StreamError);
        own = issuesOf(task, error as StreamError);
      }
      issues.push(...own);
      merger.finish(task, own);
      deferred.remove([task]);
    }

    const running = new Map<Task, Promise<void>>();
    for (const task of tasks) {
      running.set(
        task,
        runTask(
          task,
          [...task.waitsFor].map((other) => running.get(other)!),
        ),
      );
    }
    await Promise.all(running.values());
    deferred.remove(tasks);
    run.signal.throwIfAborted();

    const [cause] = failures.values();
    if (cause && !cause.issues && failures.size + skipped.size === tasks.length) throw cause;

    const checked = await until(
      run.signal,
      validate<Output>(options.schema, cloneJson(merger.value())),
    );
    const more = (checked.issues ?? [])
      .filter(({ path }) => !isInside(path, failures.keys()))
      .map((issue) => (isInside(issue.path, skipped) ? { ...issue, message: SKIPPED } : issue));
    run.emit({ type: 'patch', patches: closingPatches(more) });
    if (!checked.issues && !issues.length) return checked.value;
    const { message, path, issues: all } = invalidError([...issues, ...more]);
    throw new StreamError('invalid', message, { path, issues: all, cause });
  });
}

const SKIPPED = 'A branch skipped this field, but the schema requires it. Make it optional.';

const isInside = (path: string, tasks: Iterable<Task>) =>
  [...tasks].some(({ owns }) => owns.some((own) => `${path}/`.startsWith(`${pointerOf(own)}/`)));

/** `value` without the given places. They lie inside objects only. */
function without(value: Json, places: Keys[]): Json {
  if (!places.length) return value;
  const members = Object.entries(value as object).flatMap(([key, child]) => {
    const inside = places.filter((place) => place[0] === key).map((place) => place.slice(1));
    return inside.some((place) => !place.length) ? [] : [[key, without(child, inside)]];
  });
  return Object.fromEntries(members);
}

function trackDeferred(run: RunContext, tasks: Task[]) {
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

type Lookup = (keys: Keys) => Json | undefined;

function chooseBranch(task: Task, schema: FlatSchema, known: Lookup): Branch {
  const matches = ({ when = [] }: Branch) =>
    [when]
      .flat()
      .every(({ path, op = 'eq', value }) =>
        OPERATORS[op](known(findPath(schema, path, true)!), value),
      );
  return task.settings.branches?.find(matches) ?? {};
}

function optionsFor({ settings }: Task, branch: Branch, shared: GenerateOptions): GenerateOptions {
  const { model, maxTokens, stop, priority } = settings;
  return {
    ...shared,
    model: branch.model ?? model ?? shared.model,
    maxOutputTokens: maxTokens ?? shared.maxOutputTokens,
    stopSequences: stop === undefined ? shared.stopSequences : [stop].flat(),
    priority,
    // One field is cheap to ask for again, so a broken rule counts as a failure to retry.
    reask: shared.reask ?? retryPolicy(shared.retry).retries,
  };
}

/** The message that narrows the shared prompt down to one task. */
function brief(task: Task, branch: Branch, schema: FlatSchema, known: Lookup): string | undefined {
  const selected = (branch.select ?? []).map((path) => findPath(schema, path, true)!);
  // As JSON, one model's text cannot pass for the next line of this message.
  const facts = [...task.context, ...selected].flatMap((keys) => {
    const value = known(keys);
    return value === undefined ? [] : `${dotted(keys)}: ${JSON.stringify(value)}`;
  });
  return joinLines(
    task.keys.length && expand(schema.root, schema.defs).description,
    facts.length && `Already written:\n${[...new Set(facts)].join('\n')}\n`,
    task.keys.length && `Write only the field ${JSON.stringify(dotted(task.keys))}.`,
    branch.instruction ?? task.settings.instruction,
  );
}

/** A call's error, as issues on the fields that it was to write. */
function issuesOf({ keys, owns }: Task, error: StreamError): Issue[] {
  const issues = error.issues ?? [{ path: '', message: error.message }];
  return issues.flatMap(({ path, message }) => {
    const at = pointerOf(keys) + path;
    // An issue on a shared object would finish the fields that other calls still write.
    const below = owns.map(pointerOf).filter((own) => own.startsWith(`${at}/`));
    return (below.length ? below : [at]).map((path) => ({ path, message }));
  });
}
