import { StreamError } from '@fieldstream/core';

/** The text of an unexpected exception could hold anything, so it stays in `cause`. */
export const unexpected = (cause: unknown): StreamError =>
  cause instanceof StreamError
    ? cause
    : new StreamError('server', 'The run failed on the server. See error.cause there.', { cause });
