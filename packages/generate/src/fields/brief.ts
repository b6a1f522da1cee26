import type { Json } from '@fieldstream/core';
import { retryPolicy } from '../run/retry';
import type { GenerateOptions } from '../run/options';
import { shapeOf, type FlatSchema } from '../schema/flat';
import { joinLines } from '../schema/wording';
import { OPERATORS } from './operators';
import { dotted, findPath, type Keys } from './paths';
import type { Task } from './plan';
import type { Branch } from './settings';

/** Gives what has been written at a place. */
export type Lookup = (keys: Keys) => Json | undefined;

export function chooseBranch(task: Task, schema: FlatSchema, known: Lookup): Branch {
  const matches = ({ when = [] }: Branch) =>
    [when]
      .flat()
      .every(({ path, op = 'eq', value }) =>
        OPERATORS[op](known(findPath(schema, path, true)!), value),
      );
  return task.settings.branches?.find(matches) ?? {};
}

export function optionsFor(task: Task, branch: Branch, shared: GenerateOptions): GenerateOptions {
  const { model, maxTokens, stop, priority } = task.settings;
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
export function brief(
  task: Task,
  branch: Branch,
  schema: FlatSchema,
  known: Lookup,
): string | undefined {
  const { instruction, maxTokens } = task.settings;
  const selected = (branch.select ?? []).map((path) => findPath(schema, path, true)!);
  // As JSON, one model's text cannot pass for the next line of this message.
  const facts = [...task.context, ...selected].flatMap((keys) => {
    const value = known(keys);
    return value === undefined ? [] : `${dotted(keys)}: ${JSON.stringify(value)}`;
  });
  return joinLines(
    task.keys.length && shapeOf(schema).schema.description,
    facts.length && `Already written:\n${[...new Set(facts)].join('\n')}\n`,
    task.keys.length && `Write only the field ${JSON.stringify(dotted(task.keys))}.`,
    // A model cannot see its limit, and an answer that reaches it is cut off.
    maxTokens && `The whole answer must fit in ${maxTokens} tokens.`,
    branch.instruction ?? instruction,
  );
}
