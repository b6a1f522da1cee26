export { capture } from './capture';
export { diff } from './diff';
export { Follower } from './follower';
export { fromSnapshots, type SnapshotOptions, type SnapshotSource } from './from-snapshots';
export { issuePatches } from './issues';
export { mergeChange } from './merge';
