import { iterate } from '@fieldstream/core';

/** An answer in place of a stream. The client shows its text in an `http` error. */
export function refusal(status: number, text: string, headers?: Record<string, string>): Response {
  return new Response(text, { status, headers: { 'cache-control': 'no-store', ...headers } });
}

/** Not `instanceof`: Node adapters replace the global class, so that there are two. */
export const isResponse = (value: unknown): value is Response =>
  Object.prototype.toString.call(value) === '[object Response]';

const tooLarge = (maxBytes: number) =>
  refusal(413, `The request is larger than ${maxBytes} bytes.`);

const alreadyRead = () =>
  new TypeError('The request body was already read. Mount the handler before body parsers.');

/** The JSON body of a request, or undefined for an empty one. Throws a refusal. */
export async function readInput(request: Request, maxBytes: number): Promise<unknown> {
  const declared = Number(request.headers.get('content-length'));
  if (declared > maxBytes) throw tooLarge(maxBytes);
  if (request.bodyUsed) throw alreadyRead();

  const text = request.body ? await readText(request.body, request.signal, maxBytes) : '';
  // Behind Express's body parsers, a body that is gone looks merely empty.
  if (!text && declared > 0) throw alreadyRead();
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    throw refusal(400, 'The request body is not JSON.');
  }
}

async function readText(body: ReadableStream<Uint8Array>, signal: AbortSignal, maxBytes: number) {
  const decoder = new TextDecoder();
  let [text, bytes] = ['', 0];
  try {
    // Content-Length may be missing or false, so count.
    for await (const chunk of iterate(body, signal)) {
      if ((bytes += chunk.length) > maxBytes) break;
      text += decoder.decode(chunk, { stream: true });
    }
    signal.throwIfAborted();
  } catch {
    throw refusal(400, 'The request body broke off.');
  }
  if (bytes > maxBytes) throw tooLarge(maxBytes);
  return text + decoder.decode();
}
