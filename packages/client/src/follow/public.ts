export { fromSnapshots, type SnapshotOptions, type SnapshotSource } from '@fieldstream/core';
