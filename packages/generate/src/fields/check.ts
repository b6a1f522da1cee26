import {
  cloneJson,
  isStandardSchema,
  resolveSchema,
  validate,
  type Json,
  type Schema,
  type Validation,
} from '@fieldstream/core';
import { assemble, type FlatSchema } from '../schema/flat';
import { pointerOf, type Keys } from './paths';

/** True if one pointer is the other, or lies inside it. */
const meet = (a: string, b: string) => `${a}/`.startsWith(`${b}/`) || `${b}/`.startsWith(`${a}/`);

/** JSON Schema has no place for a pattern's flags, a fallback value or a bigint. */
const INEXACT = /"(pattern|x-lenient|x-bigint)":/;

export interface Part {
  keys: Keys;
  schema: FlatSchema;
  /** The caller's schema, and everything that has been written, this part included. */
  whole: { schema: Schema; value: Json };
}

/**
 * Checks one call's answer against its part of the JSON Schema. Where that may refuse more than
 * the caller's schema does, the caller's schema has the last word.
 */
export async function checkPart(
  answer: Json,
  { keys, schema, whole }: Part,
): Promise<Validation<unknown>> {
  const json = assemble(schema);
  const checked = await validate(json, answer);
  const own = resolveSchema(whole.schema);
  const hasValidator = isStandardSchema(own) || 'validate' in own;
  if (!checked.issues || !hasValidator || !INEXACT.test(JSON.stringify(json))) return checked;

  const { issues: confirmed = [] } = await validate(whole.schema, cloneJson(whole.value));
  const issues = checked.issues.filter(({ path }) =>
    // The root's own issues are about the whole value, which is still unfinished.
    confirmed.some((issue) => issue.path && meet(issue.path, pointerOf(keys) + path)),
  );
  return issues.length ? { issues } : { value: answer };
}
