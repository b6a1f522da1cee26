import {
  isServer,
  Lifecycle,
  type Connection,
  type Transport,
  type UserOptions,
} from '@fieldstream/client';
import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
  useState,
  version,
} from 'react';

/**
 * Since `<Activity>`, an ordinary effect is also cleaned up on hiding, and only an insertion effect
 * tells of an unmount. Before it, that one was skipped for a component that Suspense had hidden.
 */
const useMountEffect = /^(18\.|19\.[01]\.)/.test(version) ? useEffect : useInsertionEffect;

/** Drives a hook's lifecycle from React's, and gives the connection for this render. */
export function useLifecycle(
  transport: Transport,
  options: UserOptions,
): { lifecycle: Lifecycle; connection: Connection } {
  // State and not useMemo, which React may discard: the stream must not restart.
  const [lifecycle] = useState(() => new Lifecycle(transport, options));
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const plan = lifecycle.render(options);

  // Runs before every other effect, so a child's effect that submits sees this render's options.
  useInsertionEffect(() => lifecycle.commit(plan));
  // React 18 warns of a layout effect on a server.
  const useBeforePaint = isServer() ? useEffect : useLayoutEffect;
  useBeforePaint(() => {
    if (!lifecycle.show()) renderAgain();
  });
  useMountEffect(() => () => lifecycle.unmount(), [lifecycle]);

  return { lifecycle, connection: plan.connection };
}
