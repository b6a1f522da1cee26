import { StreamError, type SourceContext } from '@fieldstream/core';
import type { ConnectionOptions } from './options';

/** Calls `api` with the caller's `fetch`, headers and credentials. */
export async function send(
  options: ConnectionOptions,
  url: string,
  init: RequestInit & { headers?: Record<string, string> },
): Promise<Response> {
  const given = await (typeof options.headers === 'function' ? options.headers() : options.headers);
  const headers = new Headers(init.headers);
  for (const [name, value] of given instanceof Headers ? given : Object.entries(given ?? {})) {
    if (value !== undefined) headers.set(name, value);
  }
  // A stream that was replaced in the same task never reaches the network.
  if (init.signal?.aborted) throw new StreamError('aborted', 'The stream was stopped.');
  // Not as a method: the browser's fetch rejects any other `this`.
  const { fetch = globalThis.fetch, credentials } = options;
  return fetch(url, { ...init, credentials, headers: Object.fromEntries(headers) });
}

/** Opens a new stream from `source`, or else by posting the input to `api`. */
export async function open<Source>(
  options: ConnectionOptions & {
    source?(input: unknown, context: SourceContext): Source | PromiseLike<Source>;
  },
  input: unknown,
  context: SourceContext,
  headers: Record<string, string> = {},
): Promise<Source | Response> {
  if (options.source) return options.source(input, context);
  if (!options.api) throw new StreamError('network', 'Give the hook an `api` or a `source`.');
  // `fetch` gives a form its own content type, which holds the boundary.
  const request = isForm(input)
    ? { body: input, headers }
    : { body: JSON.stringify(input), headers: { 'content-type': 'application/json', ...headers } };
  return send(options, options.api, { ...request, method: 'POST', signal: context.signal });
}

/** Not by `instanceof` alone: a form may come from another window, or from a polyfill. */
export const isForm = (input: unknown): input is FormData =>
  (typeof FormData !== 'undefined' && input instanceof FormData) ||
  Object.prototype.toString.call(input) === '[object FormData]';

/** Text that is equal for equal inputs. It is undefined for an input that starts nothing. */
export function inputKeyOf(input: unknown): string | undefined {
  if (!isForm(input) || !input.entries) return JSON.stringify(input ?? undefined);
  // A file that is made anew on each render has a new date, so its name and size stand for it.
  const describe = (value: string | File) =>
    typeof value === 'string' ? value : [value.name, value.size];
  return `form:${JSON.stringify([...input.entries()].map(([key, value]) => [key, describe(value)]))}`;
}

export const isResponse = (source: object): source is Response => 'headers' in source;
