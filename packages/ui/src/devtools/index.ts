'use client';

export type { InspectorLabels } from './labels';
export { StreamInspector, type StreamInspectorProps } from './stream-inspector';
