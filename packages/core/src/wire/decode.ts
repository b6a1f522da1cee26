import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { quote, StreamError, type StreamErrorCode, type StreamErrorDetails } from '../error';
import { isObject, type Json, type JsonObject } from '../json';
import type { Patch } from '../patch/patch';
import type { ActivityChange, Repair, StreamEvent } from '../stream';
import { WIRE_VERSION, type StreamStart } from './encode';
import { lost, malformed } from './errors';

/** How far a stream has been read. It outlives a connection, so that the next one can go on. */
export interface Cursor extends StreamStart {
  /** The id of the last event handed on. */
  last: number;
  /** Set by `end` and `fail`: the server has had its say, so reconnecting cannot help. */
  ended?: boolean;
  /** Called at each `start` event. */
  onStart?(): void;
}

/** Reads Fieldstream's wire format. Events at or before `cursor.last` are dropped. */
export async function* decodeWire(
  text: AsyncIterable<string>,
  cursor: Cursor,
): AsyncGenerator<StreamEvent, void> {
  const messages: EventSourceMessage[] = [];
  const parser = createParser({ onEvent: (message) => messages.push(message) });

  for await (const chunk of text) {
    parser.feed(chunk);
    for (const { id, event = 'message', data } of messages.splice(0)) {
      // Ids count only where a stream can be resumed. Other servers may put any on any event.
      const position = cursor.id && !/^(start|end|fail)$/.test(event) && Number(id);
      if (position) {
        if (position <= cursor.last) continue;
        cursor.last = position;
      }

      if (event === 'message') {
        yield { type: 'patch', patches: payload<Patch[]>(data, Array.isArray) };
      } else if (event === 'repair') {
        yield { type: 'patch', patches: [], repairs: payload<Repair[]>(data, Array.isArray) };
      } else if (event === 'activity') {
        yield { type: 'patch', patches: [], activity: payload<ActivityChange>(data, isObject) };
      } else if (event === 'meta') {
        yield { type: 'meta', meta: payload<JsonObject>(data, isObject) };
      } else if (event === 'start') {
        const start = payload<StreamStart & { v: number }>(data, isObject);
        if (start.v !== WIRE_VERSION) {
          const version = quote(String(start.v));
          throw new StreamError('server', `Unknown wire version ${version}. Update fieldstream.`);
        }
        cursor.id = start.id ?? cursor.id;
        cursor.heartbeatMs = start.heartbeatMs;
        cursor.onStart?.();
      } else if (event === 'end') {
        cursor.ended = true;
        return;
      } else if (event === 'fail') {
        cursor.ended = true;
        const fail = payload<Failure>(data, isObject);
        const { code = 'server', message = data, path, status, retryAfterMs, issues } = fail;
        throw new StreamError(code, message, { path, status, retryAfterMs, issues });
      }
    }
  }
  throw lost();
}

type Failure = StreamErrorDetails & { code?: StreamErrorCode; message: string };

function payload<T>(data: string, fits: (value: Json) => boolean): T {
  try {
    const value = JSON.parse(data);
    if (fits(value)) return value;
  } catch {
    // Reported below, like JSON of the wrong shape.
  }
  throw malformed(data);
}
