import { validate, type Json } from '@fieldstream/core';
import { runCall } from './run/call';
import { closeAfter, patchEvent } from './run/closing';
import { checkOptions, type GenerateOptions } from './run/options';
import { startRun, type Run } from './run/run';
import { flatten } from './schema/flat';

/**
 * Asks an AI SDK model for a value and streams it as patches. The request starts at once.
 *
 * - Patches are relative to the value, whatever wrapper the provider needed. Reasoning, prose
 *   and refusals never enter it.
 * - A new attempt replaces the whole value, so two attempts never mix. It keeps the results of
 *   the tools that have run, and runs none of those calls again.
 * - The schema's `validate` runs once for each answer that is complete.
 * - A reader that starts late misses nothing. When the last reader leaves, the request is aborted.
 * - An error's `message` is safe for a browser. The provider's own words are in its `cause`.
 *
 * Options that are unknown or could never work throw a TypeError here, before any request.
 */
export function generate<Output = Json>(options: GenerateOptions<Output>): Run<Output> {
  checkOptions(options);
  const { schema } = options;
  const question = { schema: flatten(schema) };

  return startRun(options, (run) => {
    const output = runCall(run, {
      options,
      question,
      check: async (value) => (schema ? validate(schema, value) : { value: value as Output }),
      hasLastWord: true,
      write: (patches, repairs) => run.emit(patchEvent(patches, repairs)),
    });
    return closeAfter(run, output);
  });
}
