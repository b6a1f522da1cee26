import { Connection, type UserOptions } from './connection';

const shared = /* @__PURE__ */ new Map<string, Connection>();

/** React Native has a `window` and no `document`. Deno 1 has one too, and is a server. */
export const isServer = (): boolean =>
  typeof document === 'undefined' &&
  globalThis.navigator?.product !== 'ReactNative' &&
  (typeof window === 'undefined' || 'Deno' in globalThis);

/** The connection of the hooks that have `id`. Without one, a hook has its own. */
export function connectionFor(id: string | undefined, options: UserOptions): Connection {
  // On a server this module outlives the request, so nothing may be kept in it.
  if (id === undefined || isServer()) return new Connection(options);
  return claim(id, shared.get(id) ?? new Connection(options));
}

/** Makes `connection` the one for `id`, unless that has another. Returns the one that it has. */
export function claim(id: string, connection: Connection): Connection {
  if (!shared.has(id)) shared.set(id, connection);
  return shared.get(id)!;
}

export function unregister(id: string, connection: Connection): void {
  if (shared.get(id) === connection) shared.delete(id);
}
