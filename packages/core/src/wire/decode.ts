import type { EventSourceMessage } from 'eventsource-parser';
import { quote, StreamError, type Issue, type StreamErrorCode } from '../error';
import { childOf, isObject, type Json, type JsonObject } from '../json';
import type { Patch } from '../patch/patch';
import type { ActivityChange, Repair, StreamEvent } from '../stream';
import { WIRE_VERSION, type StreamStart } from './encode';
import { malformed } from './errors';
import type { EventLimit } from './limit';

/** How far a stream has been read. It outlives a connection, so that the next one can go on. */
export interface Cursor extends StreamStart {
  /** The id of the last event handed on. */
  last: number;
  /** Set by `end` and `fail`: the server has had its say, so reconnecting cannot help. */
  ended?: boolean;
  /** Called at each `start` event. */
  onStart?(): void;
}

/**
 * Reads one event of Fieldstream's wire format. It gives nothing for one that only moves the
 * cursor, is unknown, or is at or before `cursor.last`.
 */
export function decodeEvent(
  { id, event = 'message', data }: EventSourceMessage,
  cursor: Cursor,
  limit: EventLimit,
): StreamEvent | 'end' | undefined {
  function payload<T = JsonObject>(fits: (value: Json | undefined) => boolean = isObject): T {
    const value = limit.parse(data);
    if (!fits(value)) throw malformed(data);
    return value as T;
  }

  if (event === 'end' || event === 'fail') {
    cursor.ended = true;
    if (event === 'fail') throw failure(payload(), data);
    return 'end';
  }
  if (event === 'start') {
    start(payload(), cursor);
    return;
  }

  // Ids count only where a stream can be resumed. Other servers may put any on any event.
  const position = cursor.id && Number(id);
  if (position) {
    if (position <= cursor.last) return;
    cursor.last = position;
  }
  switch (event) {
    case 'message':
      return { type: 'patch', patches: payload<Patch[]>(Array.isArray) };
    case 'repair':
      return { type: 'patch', patches: [], repairs: payload<Repair[]>(isRepairs) };
    case 'activity':
      return { type: 'patch', patches: [], activity: payload<ActivityChange>(isActivity) };
    case 'meta':
      return { type: 'meta', meta: payload() };
  }
}

const isText = (value: unknown): value is string => typeof value === 'string';
const textOr = (value: unknown) => (isText(value) ? value : undefined);
const numberOr = (value: unknown) => (typeof value === 'number' ? value : undefined);

const isRepairs = (list: unknown) =>
  Array.isArray(list) && list.every((repair) => isText(repair?.kind));

const isActivity = (change: unknown) =>
  isObject(change) && isText(change.reasoning ?? '') && isText(change.tool ?? '');

function start({ v, id, heartbeatMs }: JsonObject, cursor: Cursor): void {
  if (v !== WIRE_VERSION) {
    const version = quote(String(textOr(v) ?? numberOr(v)));
    throw new StreamError('server', `Unknown wire version ${version}. Update fieldstream.`);
  }
  cursor.id = textOr(id) ?? numberOr(id)?.toString() ?? cursor.id;
  cursor.heartbeatMs = numberOr(heartbeatMs);
  cursor.onStart?.();
}

/** A member of the wrong type is left out, so that the failure itself still gets through. */
function failure(fail: JsonObject, data: string): StreamError {
  const code = (textOr(fail.code) || 'server') as StreamErrorCode;
  return new StreamError(code, textOr(fail.message) ?? data, {
    path: textOr(fail.path),
    status: numberOr(fail.status),
    retryAfterMs: numberOr(fail.retryAfterMs),
    issues: Array.isArray(fail.issues) ? (fail.issues as unknown[]).filter(isIssue) : undefined,
  });
}

const isIssue = (issue: unknown): issue is Issue =>
  isText(childOf(issue, 'path')) && isText(childOf(issue, 'message'));
