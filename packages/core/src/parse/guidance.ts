import { toJsonSchema } from '../schema/json-schema';
import type { Schema } from '../schema/schema';
import { Shape } from '../schema/shape';

declare const process: { env: { NODE_ENV?: string } };

let warned = false;

/** The shape that guides the parser. Says once in development if a schema gives none. */
export function guidanceOf(schema: Schema | undefined): Shape {
  const json = toJsonSchema(schema);
  try {
    if (schema && !json && !warned && process.env.NODE_ENV !== 'production') {
      warned = true;
      console.warn(
        'Fieldstream: this schema gives no JSON Schema, so it validates but cannot guide the parser: half an enum or URL may show, and nothing is coerced. Use Zod 4, or wrap it: zodSchema(schema) from "ai" for Zod 3, toStandardJsonSchema(schema) for Valibot.',
      );
    }
  } catch {
    // With no bundler and no `process`, nothing says that this is development.
  }
  return Shape.of(json);
}
