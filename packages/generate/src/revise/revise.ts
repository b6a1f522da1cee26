import { cloneJson, invalidError, validate, type Json, type Validation } from '@fieldstream/core';
import { runCall } from '../run/call';
import { closeAfter } from '../run/closing';
import { checkOptions, type GenerateOptions } from '../run/options';
import { startRun, type Run, type RunContext } from '../run/run';
import { flatten, withoutAliases } from '../schema/flat';
import { createDraft } from './draft';
import { byEdits } from './edits';
import { byPart } from './part';

export interface ReviseOptions<Output = unknown> extends GenerateOptions<Output> {
  /** The earlier value, as it streamed: a hook's `object`. It is never changed. */
  value: unknown;
  /**
   * The JSON Pointer of the one part to write anew. It may name a property that is missing, or
   * the end of a list (`/days/-`). Without it, the model lists edits.
   */
  at?: string;
}

/**
 * Asks a model to change a value that exists, and streams the change.
 *
 * - The stream stands alone: it adds the earlier value, marks it done, and then changes it.
 * - With `at`, nothing outside that part changes. The model sees the rest as context.
 * - The result is validated whole. An issue that the model could not mend, because it lies
 *   beside `at`, fails the run without asking again.
 * - A new attempt starts from the earlier value, so two attempts never mix.
 *
 * A missing `value`, or an `at` that has no place in it, throws a TypeError before any request.
 */
export function revise<Output = Json>(options: ReviseOptions<Output>): Run<Output> {
  const { value, at, ...shared } = options;
  checkOptions(shared);
  const earlier = toJson(value);
  // The model is shown the value under its real names, so the type has to use them too.
  const schema = withoutAliases(flatten(shared.schema));
  const method = at === undefined ? byEdits(schema, earlier, shared) : byPart(schema, earlier, at);

  const checkWhole = async (whole: Json): Promise<Validation<Output>> =>
    shared.schema ? validate(shared.schema, whole) : { value: whole as Output };

  async function change(run: RunContext): Promise<Output> {
    const draft = createDraft(earlier, run.emit);
    const reviser = method.start(draft);
    const checked = await runCall<Validation<Output>>(run, {
      options: shared,
      question: method.question,
      write: reviser.write,
      locate: method.locate,
      async check(answer) {
        const issues = reviser.finish(answer);
        if (issues.length) return { issues };
        const whole = await checkWhole(cloneJson(draft.value()));
        return whole.issues?.some(method.canMend) ? { issues: whole.issues } : { value: whole };
      },
    });
    if (checked.issues) throw invalidError(checked.issues);
    return checked.value;
  }

  return startRun(shared, (run) => closeAfter(run, change(run)));
}

function toJson(value: unknown): Json {
  const text = JSON.stringify(value);
  if (text === undefined) throw new TypeError('value must be the earlier value, as JSON data.');
  return cloneJson(JSON.parse(text));
}
