export {
  applyPatches,
  createParser,
  fromSnapshots,
  hint,
  parse,
  parseStream,
  readStream,
  StreamError,
} from '@fieldstream/core';
export type {
  Backlog,
  Issue,
  Json,
  JsonSchema,
  ParseOptions,
  Parser,
  ParseResult,
  ParseStreamOptions,
  Patch,
  PatchLimits,
  PatchStream,
  ReadOptions,
  Repair,
  Schema,
  SnapshotOptions,
  SnapshotSource,
  SourceContext,
  StreamErrorCode,
  StreamEvent,
} from '@fieldstream/core';
export { createStreamStore } from './create-store';
export { childField, fieldPath, readField } from './field/node';
export { setField } from './field/set-field';
export type { ActivityFields, Field, FieldRef, FieldState, FieldStatus } from './field/types';
export type {
  DeepPartial,
  StoreOptions,
  StreamState,
  StreamStatus,
  SubmitOptions,
} from './store/state';
export type { StreamStore } from './stream-store';
export { watch, type WatchHandlers } from './watch/watch';
