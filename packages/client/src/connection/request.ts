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
  init.signal?.throwIfAborted();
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
): Promise<Source | Response> {
  if (options.source) return options.source(input, context);
  if (!options.api) throw new StreamError('network', 'Give the hook an `api` or a `source`.');
  return send(options, options.api, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(input),
    signal: context.signal,
  });
}

export const isResponse = (source: object): source is Response => 'headers' in source;
