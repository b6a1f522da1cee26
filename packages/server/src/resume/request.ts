import { iterate } from '@fieldstream/core';

/** An answer in place of a stream. The client shows its text in an `http` error. */
export function refusal(status: number, text: string, headers?: Record<string, string>): Response {
  return new Response(text, { status, headers: { 'cache-control': 'no-store', ...headers } });
}

/** Not `instanceof`: Node adapters replace the global class, so that there are two. */
export const isResponse = (value: unknown): value is Response =>
  Object.prototype.toString.call(value) === '[object Response]';

/** The JSON body of a request, or undefined for an empty one. Throws a refusal. */
export async function readInput(request: Request, maxBytes: number): Promise<unknown> {
  const tooLarge = () => refusal(413, `The request is larger than ${maxBytes} bytes.`);
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge();
  if (request.bodyUsed) {
    throw new TypeError(
      'The request body was already read. Mount the handler before body parsers.',
    );
  }
  if (!request.body) return undefined;

  const decoder = new TextDecoder();
  let [text, bytes] = ['', 0];
  try {
    // Content-Length may be missing or false, so count.
    for await (const chunk of iterate(request.body, request.signal)) {
      if ((bytes += chunk.length) > maxBytes) break;
      text += decoder.decode(chunk, { stream: true });
    }
    request.signal.throwIfAborted();
    if (bytes <= maxBytes) return bytes ? JSON.parse(text + decoder.decode()) : undefined;
  } catch {
    throw refusal(400, 'The request body is not JSON.');
  }
  throw tooLarge();
}
