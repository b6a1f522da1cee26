import type { Json } from '../json';
import { checkJsonSchema } from './check';
import { toJsonSchema } from './json-schema';
import { revive } from './revive';
import {
  isAiSdkSchema,
  isStandardSchema,
  resolveSchema,
  type JsonSchema,
  type Schema,
  type StandardIssue,
} from './schema';
import { toValidation, type Validation } from './validation';

type Eventually<T> = T | PromiseLike<T>;

export const isPromise = <T>(value: Eventually<T>): value is PromiseLike<T> =>
  typeof Object(value).then === 'function';

const after = <T, U>(value: Eventually<T>, next: (value: T) => U): Eventually<U> =>
  isPromise(value) ? value.then(next) : next(value);

/** Validates with any kind of schema, synchronously unless the schema itself is asynchronous. */
export function runSchema<Output>(
  given: Schema<unknown, Output>,
  value: unknown,
): Eventually<Validation<Output>> {
  const schema = resolveSchema(given);
  if (isStandardSchema(schema)) {
    const input = revive(toJsonSchema(schema), value as Json);
    return after(schema['~standard'].validate(input), toValidation);
  }
  if (isAiSdkSchema(schema) && schema.validate) {
    return after(schema.validate(value), (result) => {
      if (result.success) return { value: result.value as Output };
      // Zod's error lists its issues; the SDK's own error has them as its cause.
      const { issues, cause, message } = result.error as Error & { issues?: unknown };
      const list = [issues, cause].find(Array.isArray) as StandardIssue[] | undefined;
      return toValidation({ issues: list?.length ? list : [{ message }] });
    });
  }
  return after(isAiSdkSchema(schema) ? schema.jsonSchema : schema, (json) => {
    const issues = checkJsonSchema(json as JsonSchema, value as Json);
    return issues.length ? { issues } : { value: value as Output };
  });
}
