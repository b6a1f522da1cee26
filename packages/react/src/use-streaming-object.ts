import {
  textTransport,
  type StreamingObjectOptions,
  type Transport,
  type UserOptions,
} from '@fieldstream/client';
import { useStream, type Stream } from './use-stream';

/**
 * Streams raw model text into fields: parsed once, repaired and aligned to `schema` in the browser.
 * It takes the options, request and response of the AI SDK's `useObject`.
 */
export function useStreamingObject<T = unknown, Result = T, Input = unknown>(
  options: StreamingObjectOptions<T, Result, Input>,
): Stream<T, Result, Input> {
  return useStream(textTransport as Transport, options as UserOptions);
}
