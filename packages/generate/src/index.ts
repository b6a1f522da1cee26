export {
  createBatcher,
  type Batcher,
  type BatcherOptions,
  type BatchRequest,
  type BatchResult,
} from './batch/batcher';
export { readDefinition, type Definition, type DefinitionOptions } from './fields/definition';
export { generateFields } from './fields/generate-fields';
export type { Branch, Condition, FieldSettings, GenerateFieldsOptions } from './fields/settings';
export { generate } from './generate';
export { createLimiter, type Limiter, type LimiterOptions, type Permit } from './limiter/limiter';
export { previewRequest, type RequestPreview } from './preview';
export type { Mode, Prompt } from './request/options';
export { revise, type ReviseOptions } from './revise/revise';
export type { GenerateOptions } from './run/options';
export type { RetryOptions } from './run/retry';
export type { Run } from './run/run';
export { outputFormat } from './schema/format';
export type { GenerateEvent } from './telemetry/events';
export type { Price, Prices, Usage } from './telemetry/usage';
