import { StreamError } from '../../error';
import { createDecoder } from '../../parse/bytes';
import { lineDecoder } from '../events';
import type { Chunk } from '../text';
import type { BodyFacts } from './format';

/** The text of a body, with LF line ends. It notes in `body` if bytes are not in their encoding. */
export async function* bodyText(
  chunks: AsyncIterable<Chunk>,
  body: BodyFacts,
  charset?: string,
): AsyncGenerator<string, void> {
  const decodeBytes = createDecoder(charset, (encoding) => (body.brokenEncoding = encoding));
  const decode = lineDecoder(decodeBytes);
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    yield decode(chunk);
  }
  // The decoder holds a first byte back, since it takes two to tell the encoding.
  if (length === 1) yield decodeBytes();
}

/** Throws if characters were lost in decoding. It is for the end, so that the rest is kept. */
export function checkEncoding({ brokenEncoding }: BodyFacts): void {
  if (!brokenEncoding) return;
  const message = `The body has bytes that are not ${brokenEncoding}. Have the server send UTF-8.`;
  throw new StreamError('invalid', message);
}
