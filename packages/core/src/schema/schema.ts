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

/** `Input` is the value as it streams, and `Output` the result after any transforms. */
export type Schema<Input = unknown, Output = Input> =
  StandardSchema<Input, Output> | (AiSdkSchema<Input> & AiSdkSchema<Output>) | JsonSchema;

export const isStandardSchema = <Input, Output>(
  schema: Schema<Input, Output>,
): schema is StandardSchema<Input, Output> => '~standard' in schema;

export const isAiSdkSchema = (schema: object): schema is AiSdkSchema =>
  Symbol.for('vercel.ai.schema') in schema;
