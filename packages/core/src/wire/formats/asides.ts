import { childOf, isObject, type Json } from '../../json';
import { namesKey } from './expected';
import { textOf, type Format, type FormatContext } from './format';
import { snapshots } from './snapshots';
import type { Message } from './values';

// What servers send beside the value, whatever their format: failures, and notes of their own.

const FAILURE_KEY = /^(?:error|errorText|type|code|status|message|detail|param|request_id)$/;
const NOTE_EVENT = /^(?:start|meta|metadata|usage|reasoning|thinking|heartbeat|keep-?alive)$/i;

/** True for a sign of life, and for an event whose name says that it is no snapshot. */
export function isNote({ json, event }: Message, format: Format | undefined): boolean {
  if (!event) return false;
  if (event === 'ping' || (!format && textOf(json, 'type') === 'ping')) return true;
  return (!format || format === snapshots) && NOTE_EVENT.test(event);
}

/** True if this message reports a failure. `format` is undefined if it is the first, and of none. */
export function isFailure(
  { json, event }: Message,
  format: Format | undefined,
  context: FormatContext,
): boolean {
  if (event === 'error') return true;
  const key = failureKey(json);
  if (!key) return false;
  const { options, mirror, text, body } = context;
  const mayBeValue = format ? format === snapshots : !!text;
  if (!mayBeValue) return true;

  if (namesKey(options.schema, key) || childOf(mirror.value, key) !== undefined) return false;
  const hasOtherKeys = Object.keys(json!).some((other) => !FAILURE_KEY.test(other));
  if (hasOtherKeys) return !format && !!event;
  // `{"error":"None found"}`, alone and unframed, is a model's answer.
  const standsAlone = !event && !body.declaresLines && mirror.value === undefined;
  return !(text && format && standsAlone) || isProviderError(json);
}

/** The member by which a message says that it is a failure: `{ type: 'error' }` or `{ error }`. */
function failureKey(json: Json | undefined): string | undefined {
  if (!isObject(json)) return undefined;
  const type = textOf(json, 'type');
  if (type) return type === 'error' ? 'type' : undefined;
  return childOf(json, 'error') && !textOf(json, 'op') ? 'error' : undefined;
}

/** The body of a provider's error response, which a route may pass on with the status 200. */
function isProviderError(json: Json | undefined): boolean {
  const error = childOf(json, 'error');
  const isClassed = textOf(error, 'type') || textOf(error, 'status') || childOf(error, 'code');
  return !!textOf(error, 'message') && !!isClassed;
}
