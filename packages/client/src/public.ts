export {
  applyPatches,
  createParser,
  hint,
  parse,
  parseStream,
  readStream,
  StreamError,
} from '@fieldstream/core';
export type {
  Issue,
  Json,
  JsonSchema,
  ParseOptions,
  Parser,
  ParseResult,
  Patch,
  PatchStream,
  ReadOptions,
  Repair,
  Schema,
  SourceContext,
  StreamErrorCode,
  StreamEvent,
} from '@fieldstream/core';
export { childField, fieldPath, readField } from './field/node';
export type { DeepPartial, Field, FieldRef, FieldState, FieldStatus } from './field/types';
export type { StoreOptions, StreamState, StreamStatus } from './store/state';
export { createStreamStore, type StreamStore } from './store/store';
export { watch, type WatchHandlers } from './watch/watch';
export * from './follow/public';
