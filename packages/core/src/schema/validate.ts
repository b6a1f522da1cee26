import type { Issue } from '../error';
import { joinPointer } from '../patch/pointer';
import { toJsonSchema } from './json-schema';
import { isStandardSchema, type Schema, type StandardResult } from './schema';

export type Validation<Output> = { value: Output; issues?: undefined } | { issues: Issue[] };

/** A Standard Schema's result, with JSON Pointers for paths. */
export function toValidation<Output>(result: StandardResult<Output>): Validation<Output> {
  if (!result.issues) return result;
  return {
    // Array.from, because ArkType's lists are subclasses with constructors of their own.
    issues: Array.from(result.issues, ({ message, path = [] }) => ({
      path: path.reduce<string>((at, key) => joinPointer(at, String(Object(key).key ?? key)), ''),
      message,
    })),
  };
}

/**
 * Validates a final value, calling the schema's own `validate` exactly once. ISO text becomes a
 * Date where the schema wants one. `value` is never changed.
 */
export async function validate<Output>(
  schema: Schema<unknown, Output>,
  value: unknown,
): Promise<Validation<Output>> {
  // Most apps need neither the JSON Schema checker nor dates, so both load on demand.
  return isStandardSchema(schema) && !/"x-date"/.test(JSON.stringify(toJsonSchema(schema)))
    ? toValidation(await schema['~standard'].validate(value))
    : (await import('./run')).runSchema(schema, value);
}
