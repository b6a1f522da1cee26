import { quote, StreamError } from '../error';

export const lost = (): StreamError =>
  new StreamError('network', 'The connection closed before the stream ended. Try again.');

export const malformed = (text: string): StreamError =>
  new StreamError('bad-patch', `The server sent a malformed event: ${quote(text)}`);
