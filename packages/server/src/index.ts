export type { ResponseOptions } from './response/options';
export { toResponse } from './response/to-response';
export { createStreamHandler } from './resume/handler';
export type { StreamLog } from './resume/log';
export { memoryLog, type MemoryLogOptions } from './resume/memory-log';
export type { StartContext, StreamHandlerOptions } from './resume/options';
export { produceStream, type ProduceContext } from './track/produce-stream';
export { trackChanges, type Tracker, type TrackOptions } from './track/track-changes';
