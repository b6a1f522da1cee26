'use client';

export { AutoView, type AutoViewProps } from './auto/auto-view';
export type { AutoKind, AutoRenderer } from './auto/options';
export { StreamList, type StreamListProps } from './list/stream-list';
export { StreamTable, type StreamColumn, type StreamTableProps } from './list/stream-table';
export { StreamConfig, type StreamConfigProps, type StreamLabels } from './part/config';
export { Skeleton, type SkeletonProps } from './part/skeleton';
export { StreamActivity, type StreamActivityProps } from './stream/stream-activity';
export { StreamMatch, type StreamMatchProps } from './stream/stream-match';
export { StreamProgress, type StreamProgressProps } from './stream/stream-progress';
export { StreamStatus, type StreamStatusProps } from './stream/stream-status';
export { StreamText, type StreamTextProps } from './text/stream-text';
export { StreamBadge, type BadgeTone, type StreamBadgeProps } from './values/stream-badge';
export { StreamDate, type StreamDateProps } from './values/stream-date';
export { StreamImage, type StreamImageProps } from './values/stream-image';
export { StreamLink, type StreamLinkProps } from './values/stream-link';
export { StreamNumber, type StreamNumberProps } from './values/stream-number';
