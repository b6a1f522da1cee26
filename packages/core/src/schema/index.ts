export { hint, type HintAnnotations, type HintOptions, type HintView } from './hint';
export { toJsonSchema } from './json-schema';
export { branchesFor, narrow } from './narrow';
export { isPromise, runSchema } from './run';
export * from './schema';
export { ANY as ANY_SHAPE, Shape, type Members, type ShapeKind } from './shape';
export { validate } from './validate';
export type { Validation } from './validation';
