export { replayFetch, type ReplayFetchOptions } from './fetch';
export type { StreamFixture } from './fixture';
export { manualStream, type ManualStream } from './manual';
export { replayStream, type ReplayOptions } from './replay';
export type { TestSource } from './source';
