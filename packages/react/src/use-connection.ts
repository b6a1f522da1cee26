import { Connection, type User } from '@fieldstream/client';
import { useEffect, useInsertionEffect, useMemo, useState } from 'react';

const shared = /* @__PURE__ */ new Map<string, Connection>();

function connectionFor(id: string | undefined, options: User['options']): Connection {
  // On a server this module outlives the request, so nothing may be kept in it.
  if (id === undefined || typeof document === 'undefined') return new Connection(options);
  if (!shared.has(id)) shared.set(id, new Connection(options));
  return shared.get(id)!;
}

/** Ties a connection to a component's life: its `id`, its latest options and its `input`. */
export function useConnection(latest: User): { connection: Connection; user: User } {
  const { id, input } = latest.options;
  // State and not useMemo, which React may discard: the stream must not restart.
  const [held, hold] = useState(() => join(latest));
  if (held.id !== id) hold(join(latest));
  const { connection, user } = held;

  // Runs before every other effect, so a child's effect that submits sees this render's options.
  useInsertionEffect(() => {
    Object.assign(user, latest);
  });

  useEffect(() => {
    if (id !== undefined && !shared.has(id)) shared.set(id, connection);
    return connection.retain(user, () => {
      if (shared.get(id!) === connection) shared.delete(id!);
    });
  }, [connection, user, id]);

  const inputKey = useMemo(() => JSON.stringify(input ?? undefined), [input]);
  useEffect(() => connection.want(user, inputKey), [connection, user, inputKey]);

  return held;
}

function join({ options, transport }: User) {
  const { id } = options;
  return { id, connection: connectionFor(id, options), user: { options, transport } };
}
