import {
  invalidError,
  isPromise,
  runSchema,
  toStreamError,
  type Json,
  type Schema,
  type Validation,
} from '@fieldstream/core';
import type { Outcome } from '../store/engine';

const judged = (validation: Validation<unknown>): Outcome =>
  validation.issues
    ? { status: 'error', error: invalidError(validation.issues) }
    : { status: 'complete', result: validation.value };

const failed = (cause: unknown): Outcome => ({
  status: 'error',
  error: toStreamError(cause, 'invalid'),
});

/** Validates a final value at once if the schema can, so that a server renders the result too. */
export function outcomeOf(schema: Schema | undefined, value: Json): Outcome | PromiseLike<Outcome> {
  try {
    const validation = schema ? runSchema(schema, value) : { value };
    return isPromise(validation) ? validation.then(judged, failed) : judged(validation);
  } catch (cause) {
    return failed(cause);
  }
}
