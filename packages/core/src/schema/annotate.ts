// What a library's schema knows and JSON Schema cannot say, as `x-` keywords.
import type { JsonSchema } from './schema';

/** JSON has no dates: they travel as ISO text, and `validate` revives them. */
export const DATE: JsonSchema = { type: 'string', format: 'date-time', 'x-date': true };

/** Nor has it bigints: they travel as numbers, or as digits where a number would be rounded. */
export const BIGINT: JsonSchema = { type: 'integer', 'x-bigint': true };

/** The schema takes values of other types too, and has its own idea of what they mean. */
export const LENIENT: JsonSchema = { 'x-lenient': true };

/** The part of a Zod 4 schema that Zod documents for libraries. */
export interface ZodSchema {
  _zod: { def: ZodDefinition; values?: Set<unknown>; optin?: string };
}

export interface ZodDefinition {
  type: string;
  coerce?: boolean;
  format?: string;
  checks?: ZodSchema[];
  shape?: Record<string, ZodSchema>;
  options?: ZodSchema[];
  items?: ZodSchema[];
  getter?(): ZodSchema;
  in?: ZodSchema;
  out?: ZodSchema;
  left?: ZodSchema;
  right?: ZodSchema;
  rest?: ZodSchema;
  element?: ZodSchema;
  catchall?: ZodSchema;
  innerType?: ZodSchema;
  valueType?: ZodSchema;
}

export const isPreprocess = (def: ZodDefinition): boolean => def.in?._zod.def.type === 'transform';

export function zodAnnotations({ _zod: { def } }: ZodSchema): JsonSchema {
  return {
    ...(def.type === 'date' && DATE),
    ...(def.type === 'bigint' && BIGINT),
    ...((def.type === 'catch' || isPreprocess(def)) && LENIENT),
    ...(def.coerce && { 'x-lenient': 'coerce' }),
  };
}
