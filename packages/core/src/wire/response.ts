import { quote, StreamError } from '../error';
import { iterate } from '../stream';
import { chunkDecoder, type Chunk } from './text';

/** A Retry-After header, given in seconds or as a date, in milliseconds. */
export function parseRetryAfter(header: string | null | undefined): number | undefined {
  if (!header) return undefined;
  const ms = isNaN(+header) ? Date.parse(header) - Date.now() : +header * 1000;
  return isNaN(ms) ? undefined : Math.max(0, ms);
}

/** A response's body. It is one string if `fetch` cannot stream, as React Native's cannot. */
export type Body = ReadableStream<Uint8Array> | AsyncIterable<string | Uint8Array>;

const MAX_ERROR_BODY = 2 ** 20;
/** Enough of a body to tell a page by. */
const HEAD_LENGTH = 16;
/** Markup, but for the tags that a model's answer may open with. */
const PAGE = /^<(?!\||think|thought|reason|answer|json|tool|output)/i;

/**
 * The body of a response that can hold a stream, whatever its content type.
 * Throws `http` for an error status or an HTML page.
 */
export async function bodyOf(response: Response, signal: AbortSignal): Promise<Body> {
  const body = response.body ?? whole(response);
  if (!response.ok) throw await httpError(response, iterate<Chunk>(body, signal));
  if (!response.headers.get('content-type')?.includes('text/html')) return body;

  // Express, Flask and PHP give this type to any text, so the body has to say what it is.
  const chunks = iterate<Chunk>(body, signal);
  const head: Chunk[] = [];
  const decode = chunkDecoder();
  let text = '';
  while (!text || (text.startsWith('<') && text.length < HEAD_LENGTH)) {
    const { done, value } = await chunks.next();
    if (done) break;
    head.push(value);
    text = (text + decode(value)).trimStart();
  }
  const all = (async function* () {
    yield* head;
    yield* chunks;
  })();
  if (PAGE.test(text)) throw await httpError(response, all);
  return all;
}

async function* whole(response: Response): AsyncGenerator<string, void> {
  const text = await response.text();
  if (text) yield text;
}

async function httpError(response: Response, chunks: AsyncIterable<Chunk>): Promise<StreamError> {
  const { ok, status, headers } = response;
  const decode = chunkDecoder();
  let body = '';
  try {
    for await (const chunk of chunks) {
      body += decode(chunk);
      if (body.length >= MAX_ERROR_BODY) break;
    }
  } catch {
    // The status says enough.
  }
  const what = ok ? 'an HTML page, not a stream; check the URL' : `HTTP ${status}`;
  return new StreamError('http', `The server answered with ${what}: ${quote(body, 500)}`, {
    status,
    body: body.slice(0, MAX_ERROR_BODY),
    retryAfterMs: parseRetryAfter(headers.get('retry-after')),
  });
}
