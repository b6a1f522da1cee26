import {
  patchTransport,
  type PatchStreamOptions,
  type Transport,
  type UserOptions,
} from '@fieldstream/client';
import { useStream, type Stream } from './use-stream';

/**
 * Streams patches from a server into fields. If the server can resume, a lost connection is picked
 * up where it broke, with each event applied exactly once.
 */
export function usePatchStream<T = unknown, Result = T, Input = unknown>(
  options: PatchStreamOptions<T, Result, Input>,
): Stream<T, Result, Input> {
  return useStream(patchTransport as Transport, options as UserOptions);
}
