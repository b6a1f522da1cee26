import { quote, StreamError } from '../error';
import { iterate } from '../stream';

/** A Retry-After header, given in seconds or as a date, in milliseconds. */
export function parseRetryAfter(header: string | null | undefined): number | undefined {
  if (!header) return undefined;
  const ms = isNaN(+header) ? Date.parse(header) - Date.now() : +header * 1000;
  return isNaN(ms) ? undefined : Math.max(0, ms);
}

/**
 * The body of a response that can hold a stream.
 * Throws `http` for an error status or an HTML page, with the start of the body in the message.
 */
export async function bodyOf(
  response: Response,
  signal: AbortSignal,
): Promise<ReadableStream<Uint8Array>> {
  const { status, headers } = response;
  const body = response.body ?? new ReadableStream({ start: (empty) => empty.close() });
  if (response.ok && !headers.get('content-type')?.includes('text/html')) return body;

  let text = '';
  const decoder = new TextDecoder();
  try {
    for await (const chunk of iterate(body, signal)) {
      text += decoder.decode(chunk, { stream: true });
      if (text.length > 500) break;
    }
  } catch {
    // The status says enough.
  }
  const what = response.ok ? 'an HTML page, not a stream; check the URL' : `HTTP ${status}`;
  throw new StreamError('http', `The server answered with ${what}: ${quote(text, 500)}`, {
    status,
    retryAfterMs: parseRetryAfter(headers.get('retry-after')),
  });
}
