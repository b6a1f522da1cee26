import type { PatchStream } from '@fieldstream/core';
import {
  numberOption,
  responseSettings,
  type ResponseOptions,
  type ResponseSettings,
} from '../response/options';
import type { StreamLog } from './log';
import { memoryLog } from './memory-log';

export interface StartContext {
  /** The POST request. Its body has been read. */
  request: Request;
  /** Aborts when the work should end. Unlike `request.signal`, not when the client leaves. */
  signal: AbortSignal;
}

type Owner = string | null | undefined;

export interface StreamHandlerOptions<Input = unknown> extends ResponseOptions {
  /** Does the work, once for each POST. `input` is the JSON body, unchecked. */
  start(input: Input, context: StartContext): PatchStream | Promise<PatchStream>;
  /** Default `memoryLog()`. */
  log?: StreamLog;
  /** Who is asking. Only who started a stream may follow or stop it. Throw a Response to refuse. */
  owner?(request: Request): Owner | Promise<Owner>;
  /** Keeps a serverless function alive until the work, which may outlast its response, is over. */
  waitUntil?(work: Promise<void>): void;
  /** How long a finished stream can be replayed, in milliseconds. Default 600,000. */
  ttl?: number;
  /** How long work goes on with nobody following. `Infinity` never cancels it. Default 30,000. */
  graceMs?: number;
  /** How soon a dead producer is noticed, and how long a log outage is borne. Default 10,000. */
  leaseMs?: number;
  /** A larger body is refused with 413. Default 1 MiB. */
  maxRequestBytes?: number;
  /** Streams that this handler produces at once. More are refused with 503. Default 2,000. */
  maxStreams?: number;
  /** Characters in one stream's log. A longer stream fails with `limit`. Default 16 Mi. */
  maxLogSize?: number;
}

export interface HandlerSettings extends ResponseSettings {
  log: StreamLog;
  ttl: number;
  graceMs: number;
  leaseMs: number;
  /** How often marks are renewed and checked. */
  tickMs: number;
  maxRequestBytes: number;
  maxStreams: number;
  maxLogSize: number;
}

/**
 * A mark counts as gone once it is missed at this many ticks in a row. After an outage or a
 * stalled event loop, its holder so gets a tick in which to renew it.
 */
export const MISSES = 2;

export function handlerSettings(options: StreamHandlerOptions<never>): HandlerSettings {
  if (typeof options.start !== 'function') {
    throw new TypeError('createStreamHandler needs a start function that returns a PatchStream.');
  }
  const graceMs = numberOption('graceMs', options.graceMs ?? 30_000);
  const leaseMs = finite('leaseMs', options.leaseMs ?? 10_000);
  return {
    ...responseSettings(options),
    log: options.log ?? memoryLog(),
    ttl: finite('ttl', options.ttl ?? 600_000),
    graceMs,
    leaseMs,
    tickMs: Math.min(graceMs, leaseMs) / 5,
    maxRequestBytes: numberOption('maxRequestBytes', options.maxRequestBytes ?? 2 ** 20),
    maxStreams: numberOption('maxStreams', options.maxStreams ?? 2000),
    maxLogSize: numberOption('maxLogSize', options.maxLogSize ?? 2 ** 24),
  };
}

function finite(name: string, ms: number): number {
  if (ms === Infinity) throw new RangeError(`${name} must be finite.`);
  return numberOption(name, ms);
}
