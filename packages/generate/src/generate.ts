import { validate, type Issue, type Json, type Patch, type StreamError } from '@fieldstream/core';
import { runCall } from './call/call';
import { checkOptions, type GenerateOptions } from './options';
import { startRun, type Run } from './run';
import { flatten } from './schema/flat';

/** Marks each field that has an issue as invalid. */
export const issuePatches = (issues: Issue[]): Patch[] =>
  issues.map(({ path, message }) => ({ op: 'done', path, issue: message }));

/** Finishes the root, and with it the stream. */
export const closingPatches = (issues: Issue[]): Patch[] => [
  ...issuePatches(issues),
  ...(issues.some(({ path }) => !path) ? [] : [{ op: 'done', path: '' } as const]),
];

/**
 * Asks an AI SDK model for a value and streams it as patches. The request starts at once.
 *
 * - Patches are relative to the value, whatever wrapper the provider needed. Reasoning, prose
 *   and refusals never enter it.
 * - A new attempt replaces the whole value, so two attempts never mix.
 * - The schema's `validate` runs once for each answer that is complete.
 * - A reader that starts late misses nothing. When the last reader leaves, the request is aborted.
 * - An error's `message` is safe for a browser. The provider's own words are in its `cause`.
 *
 * Options that could never work throw a TypeError here, before any request.
 */
export function generate<Output = Json>(options: GenerateOptions<Output>): Run<Output> {
  checkOptions(options);
  const { schema } = options;
  const question = { schema: flatten(schema) };

  return startRun(options, async (run) => {
    try {
      const output = await runCall(run, {
        options,
        question,
        check: async (value) => (schema ? validate(schema, value) : { value: value as Output }),
        write: (patches, repairs) =>
          run.emit({ type: 'patch', patches, ...(repairs.length > 0 && { repairs }) }),
      });
      run.emit({ type: 'patch', patches: closingPatches([]) });
      return output;
    } catch (error) {
      const { issues } = error as StreamError;
      if (issues) run.emit({ type: 'patch', patches: closingPatches(issues) });
      throw error;
    }
  });
}
