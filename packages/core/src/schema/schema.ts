/** A plain JSON Schema. */
export interface JsonSchema {
  readonly '~standard'?: never;
  readonly [keyword: string]: unknown;
}

/** The part of https://standardschema.dev that Fieldstream reads. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What the AI SDK's `jsonSchema()` and `zodSchema()` return. */
export interface AiSdkSchema<Output = unknown> {
  readonly _type: Output;
  readonly jsonSchema: unknown;
  readonly validate?: (value: unknown) => AiSdkResult<Output> | PromiseLike<AiSdkResult<Output>>;
}

type AiSdkResult<Output> = { success: true; value: Output } | { success: false; error: Error };

type TypedSchema<Input, Output> =
  StandardSchema<Input, Output> | (AiSdkSchema<Input> & AiSdkSchema<Output>);

/**
 * `Input` is the value as it streams, and `Output` the result after any transforms. A function is
 * called once, when the schema is first needed.
 */
export type Schema<Input = unknown, Output = Input> =
  TypedSchema<Input, Output> | JsonSchema | (() => TypedSchema<Input, Output> | JsonSchema);

const made = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The schema itself, where a function stands for it. An ArkType schema is a function of its own. */
export function resolveSchema<Input, Output>(
  schema: Schema<Input, Output>,
): TypedSchema<Input, Output> | JsonSchema {
  if (typeof schema !== 'function' || '~standard' in schema) return schema as JsonSchema;
  const result = made.get(schema) ?? schema();
  if (Object(result) !== result || result instanceof Promise) {
    throw new TypeError('A function given as a schema must return the schema, and not a promise.');
  }
  made.set(schema, result);
  return result as JsonSchema;
}

export const isStandardSchema = <Input, Output>(
  schema: Schema<Input, Output>,
): schema is StandardSchema<Input, Output> => '~standard' in schema;

export const isAiSdkSchema = (schema: object): schema is AiSdkSchema =>
  Symbol.for('vercel.ai.schema') in schema;
