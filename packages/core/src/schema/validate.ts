import { ownJsonSchema } from './own';
import { isStandardSchema, resolveSchema, type Schema } from './schema';
import { toValidation, type Validation } from './validation';

/**
 * Validates a final value, calling the schema's own `validate` exactly once. Dates and
 * bigints are revived where the schema wants them. `value` is never changed.
 */
export async function validate<Output>(
  given: Schema<unknown, Output>,
  value: unknown,
): Promise<Validation<Output>> {
  const schema = resolveSchema(given);
  const json = ownJsonSchema(schema);
  const mayRevive = json ? /"x-(date|bigint)"/.test(JSON.stringify(json)) : '_zod' in schema;
  // Most apps need neither that nor the JSON Schema checker, so both load on demand.
  return isStandardSchema(schema) && !mayRevive
    ? toValidation(await schema['~standard'].validate(value))
    : (await import('./run')).runSchema(schema, value);
}
