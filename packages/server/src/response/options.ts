import { DEFAULT_HEARTBEAT_MS, StreamError, type Json } from '@fieldstream/core';

export interface ResponseOptions {
  /**
   * Patches are merged and sent at most this often. The first goes at once. By default 16, a frame,
   * rising to 100 as the streams that this process is sending go from 100 to 1,000.
   */
  flushMs?: number;
  /** Time between the comments that keep proxies from closing a quiet stream. Default 15,000. */
  heartbeatMs?: number;
  /** Sends RFC 6902 only: `append` becomes `replace`, and `done` is left out. */
  standard?: boolean;
  /** For `standard`, if the stream patches a value that it does not send: that value. */
  initialValue?: Json;
  /** Gets every failure in full. By default, those hidden from the browser go to `console.error`. */
  onError?(error: unknown): void;
}

export interface ResponseSettings extends ResponseOptions {
  heartbeatMs: number;
  /** Never throws. */
  onError(error: unknown): void;
}

export function responseSettings(options: ResponseOptions): ResponseSettings {
  const { standard, initialValue, flushMs, onError = logHidden } = options;
  return {
    standard,
    initialValue,
    flushMs: flushMs === undefined ? undefined : numberOption('flushMs', flushMs, 0),
    heartbeatMs: numberOption('heartbeatMs', options.heartbeatMs ?? DEFAULT_HEARTBEAT_MS),
    // A faulty logger, sync or async, must not take the stream or the process with it.
    onError: (error) => void (async () => onError(error))().catch(console.error),
  };
}

export function numberOption(name: string, value: number, least = 1): number {
  if (typeof value === 'number' && value >= least) return value;
  throw new RangeError(`${name} must be a number of at least ${least}, but is ${String(value)}.`);
}

function logHidden(error: unknown): void {
  if (!(error instanceof StreamError) || error.cause !== undefined) console.error(error);
}
