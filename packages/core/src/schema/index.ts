export { hint, type HintAnnotations, type HintOptions } from './hint';
export { toJsonSchema } from './json-schema';
export { resolveRef } from './ref';
export * from './schema';
export { validate, type Validation } from './validate';
