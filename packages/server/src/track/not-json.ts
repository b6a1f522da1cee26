import { quote, StreamError } from '@fieldstream/core';

export function notJson(path: string, what: string): StreamError {
  const message = `Cannot put ${what} at ${quote(path)}: only JSON can be sent. Convert it first.`;
  return new StreamError('invalid', message, { path });
}

/** Names a value that JSON cannot hold, without looking inside containers. */
export function faultOf(value: unknown): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (typeof value !== 'object') return value === undefined ? 'undefined' : `a ${typeof value}`;
  // Not compared with Object.prototype, which differs from realm to realm.
  const prototype = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
  return isPlain ? undefined : `an instance of ${prototype.constructor?.name || 'a class'}`;
}
