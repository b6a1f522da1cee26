import type { PatchStreamOptions } from './options';

/** No wildcard for any type: an AG-UI server would answer that with protobuf. */
const ACCEPT = 'text/event-stream, application/x-ndjson, application/json, text/*';

/** Names one submit, so that the server can tell a repeat of its POST, and stop it by that name. */
export function newSubmitKey(): string {
  // React Native has no `crypto`.
  const numbers =
    globalThis.crypto?.getRandomValues?.(new Uint32Array(4)) ??
    [1, 2, 3, 4].map(() => Math.floor(Math.random() * 2 ** 32));
  return Array.from(numbers, (number) => number.toString(36)).join('-');
}

/** The headers of a submit's POST. Another origin may allow no new header, but allows `Accept`. */
export function submitHeaders(options: PatchStreamOptions, key: string): Record<string, string> {
  return staysOnOrigin(options)
    ? { accept: ACCEPT, 'idempotency-key': key }
    : { accept: `${ACCEPT}, idempotency-key/${key}` };
}

function staysOnOrigin({ api = '', fetch }: PatchStreamOptions): boolean {
  try {
    // A caller's own `fetch` may send the request anywhere.
    return !fetch && new URL(api, document.baseURI).origin === document.location.origin;
  } catch {
    // There is no page, or it has no address.
    return false;
  }
}
