import { iterate } from '@fieldstream/core';
import { joinBytes } from './digest';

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

/** The body of a request. Throws a refusal. */
export async function readBody(
  request: Request,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const declared = Number(request.headers.get('content-length'));
  if (declared > maxBytes) throw tooLarge(maxBytes);
  if (request.bodyUsed) throw alreadyRead();

  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    // Content-Length may be missing or false, so count.
    for await (const chunk of request.body ? iterate(request.body, request.signal) : []) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
    if (request.body) request.signal.throwIfAborted();
  } catch {
    throw refusal(400, 'The request body broke off.');
  }
  if (size > maxBytes) throw tooLarge(maxBytes);
  // Behind Express's body parsers, a body that is gone looks merely empty.
  if (size === 0 && declared > 0) throw alreadyRead();
  return joinBytes(chunks);
}

/** A body's JSON, its FormData if it is a form, or undefined if it is empty. Throws a refusal. */
export async function parseInput(
  body: Uint8Array<ArrayBuffer>,
  headers: Headers,
): Promise<unknown> {
  const text = new TextDecoder().decode(body);
  try {
    // Whatever its type says: `curl -d` labels JSON as a form.
    return text ? JSON.parse(text) : undefined;
  } catch {
    if (/^\s*[[{]/.test(text)) throw notInput();
  }
  const form = new Response(body, {
    headers: { 'content-type': headers.get('content-type') ?? '' },
  });
  return form.formData().catch(() => Promise.reject(notInput()));
}

const notInput = () => refusal(400, 'The request body is not JSON, nor a form.');

/**
 * The key that a client gave its submit. Where a header of its own could need a preflight, the
 * client puts it in `Accept`, which never does.
 */
export function submitKeyOf({ headers }: Request): string | undefined {
  const inAccept = /\bidempotency-key\/([\w-]+)/.exec(headers.get('accept') ?? '');
  return inAccept?.[1] ?? (headers.get('idempotency-key') || undefined);
}
