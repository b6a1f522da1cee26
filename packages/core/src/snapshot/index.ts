export { capture } from './capture';
export { diff } from './diff';
export { Follower, issuePatches } from './follower';
export { fromSnapshots, type SnapshotOptions, type SnapshotSource } from './from-snapshots';
export { mergeChange } from './merge';
export { isPromise, runSchema } from '../schema/run';
