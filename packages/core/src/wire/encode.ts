import type { StreamError } from '../error';
import type { StreamEvent } from '../stream';

export const WIRE_VERSION = 1;
export const DEFAULT_HEARTBEAT_MS = 15_000;
/** Repeats the id from `start`, for a body that is cut before that event is whole. */
export const STREAM_ID_HEADER = 'fieldstream-id';

export interface StreamStart {
  /** Present only if the stream can be resumed. */
  id?: string;
  /** Present only if it is not the default. */
  heartbeatMs?: number;
}

/** One server-sent event, before it is numbered. Patches have no `event` name. */
export interface Frame {
  event?: 'start' | 'meta' | 'repair' | 'activity' | 'end' | 'fail';
  /** JSON, which never holds a raw line break. */
  data: string;
}

export const HEARTBEAT = ':\n\n';

export const startFrame = (start: StreamStart = {}): Frame => ({
  event: 'start',
  data: JSON.stringify({ v: WIRE_VERSION, ...start }),
});

export const endFrame = (): Frame => ({ event: 'end', data: '{}' });

/** Never throws: an error may hold anything, such as a validator's own issues. */
export function failFrame(error: StreamError): Frame {
  const member = (name: keyof StreamError) => {
    try {
      return JSON.parse(JSON.stringify(error[name], bigIntAsText));
    } catch {
      // Missing, or not JSON. The other members still tell the client what happened.
      return undefined;
    }
  };
  const names = ['code', 'message', 'path', 'status', 'retryAfterMs', 'issues'] as const;
  const members = names.map((name) => [name, member(name)]);
  return { event: 'fail', data: JSON.stringify(Object.fromEntries(members)) };
}

const bigIntAsText = (_: string, value: unknown) =>
  typeof value === 'bigint' ? String(value) : value;

/** The frames that carry an event. Each gets its own `id`. */
export function eventFrames(event: StreamEvent): Frame[] {
  if (event.type === 'meta') return [{ event: 'meta', data: JSON.stringify(event.meta) }];
  const frames: Frame[] = [];
  if (event.activity) frames.push({ event: 'activity', data: JSON.stringify(event.activity) });
  if (event.patches.length) frames.push({ data: JSON.stringify(event.patches) });
  if (event.repairs?.length) frames.push({ event: 'repair', data: JSON.stringify(event.repairs) });
  return frames;
}

export function encodeFrame({ event, data }: Frame, id?: number): string {
  return `${id ? `id: ${id}\n` : ''}${event ? `event: ${event}\n` : ''}data: ${data}\n\n`;
}
