import { StreamError, toStreamError, type Schema } from '@fieldstream/core';

export interface FieldsOptions<T = unknown, Result = T> {
  /** Gives the types, tells what to hold back at the writing edge, and validates the final value. */
  schema?: Schema<T, Result>;
  /** How far the value's writer is. The default is `complete`, or `error` if there is an `error`. */
  status?: 'streaming' | 'complete' | 'stopped' | 'error';
  /** Why the writer failed: an Error, or its message. */
  error?: unknown;
}

/** The writer's `status`, with its error if it failed. */
export type Report =
  | { status: 'streaming' | 'complete' | 'stopped'; error?: undefined }
  | { status: 'error'; error: StreamError };

export function reportOf({ error, status = error ? 'error' : 'complete' }: FieldsOptions): Report {
  if (status === 'streaming' || status === 'complete' || status === 'stopped') return { status };
  if (status !== 'error') {
    const choices = '"streaming", "complete", "stopped" or "error"';
    throw new TypeError(`useFields needs a status of ${choices}, not ${JSON.stringify(status)}.`);
  }
  const cause = error || new StreamError('server', 'The source of the value failed.');
  return { status, error: toStreamError(cause, 'server') };
}

/** Errors are compared by their message, since one made inline is new on each render. */
export const isSameReport = (a: Report | undefined, b: Report): boolean =>
  a?.status === b.status && a.error?.message === b.error?.message;
