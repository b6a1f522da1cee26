'use client';

export type {
  FieldsOptions,
  ItemsOptions,
  ListItem,
  PatchStreamOptions,
  StreamingObjectOptions,
  SubmitOutcome,
} from '@fieldstream/client';
export { Field, type FieldProps } from './field';
export { useCompleteField } from './use-complete-field';
export { useField } from './use-field';
export { useFields, type Fields } from './use-fields';
export { useItems } from './use-items';
export { useKeys } from './use-keys';
export { usePatchStream } from './use-patch-stream';
export type { Stream } from './use-stream';
export { useStreamingObject } from './use-streaming-object';
