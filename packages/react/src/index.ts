'use client';

export type { PatchStreamOptions, StreamingObjectOptions } from '@fieldstream/client';
export { Field, type FieldProps } from './field';
export { useCompleteField } from './use-complete-field';
export { useField } from './use-field';
export { usePatchStream } from './use-patch-stream';
export type { Stream } from './use-stream';
export { useStreamingObject } from './use-streaming-object';
export * from './fields';
