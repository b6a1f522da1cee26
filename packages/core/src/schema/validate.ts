import { toJsonSchema } from './json-schema';
import { isStandardSchema, resolveSchema, type Schema } from './schema';
import { toValidation, type Validation } from './validation';

/**
 * Validates a final value, calling the schema's own `validate` exactly once. ISO text becomes a
 * Date where the schema wants one. `value` is never changed.
 */
export async function validate<Output>(
  given: Schema<unknown, Output>,
  value: unknown,
): Promise<Validation<Output>> {
  const schema = resolveSchema(given);
  // Most apps need neither the JSON Schema checker nor dates, so both load on demand.
  return isStandardSchema(schema) && !/"x-date"/.test(JSON.stringify(toJsonSchema(schema)))
    ? toValidation(await schema['~standard'].validate(value))
    : (await import('./run')).runSchema(schema, value);
}
