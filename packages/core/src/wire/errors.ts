import { quote, StreamError, toStreamError } from '../error';

export const lost = (): StreamError =>
  new StreamError('network', 'The connection closed before the stream ended. Try again.');

export const malformed = (text: string): StreamError =>
  new StreamError('bad-patch', `The server sent a malformed event: ${quote(text)}`);

/** What a source threw. The providers' clients throw the failures that their streams report. */
export function sourceError(cause: unknown): StreamError {
  const { error, name } = Object(cause) as { error?: unknown; name?: unknown };
  return toStreamError(cause, error || name === 'ApiError' ? 'model' : 'network');
}
