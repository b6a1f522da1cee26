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
  /** Does the work, once for each submit. `input` is the JSON body or a FormData, unchecked. */
  start(input: Input, context: StartContext): PatchStream | Promise<PatchStream>;
  /** Default `memoryLog()`. */
  log?: StreamLog;
  /** Who is asking. Only who started a stream may follow or stop it. Throw a Response to refuse. */
  owner?(request: Request): Owner | Promise<Owner>;
  /**
   * Lets forms on other sites start work: on any, or at these origins. By default, a POST that a
   * browser sends cross-site with no preflight is refused with 403.
   */
  allowCrossSite?: boolean | readonly string[];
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
  /** How often expiries are renewed, and missed news is looked for. */
  tickMs: number;
  /**
   * How often a producer renews its mark, and a follower with no news checks it. A producer that is
   * cut off looks like a dead one, so the two are told apart by time alone, to within two pulses.
   */
  pulseMs: number;
  allowsCrossSite(origin: string | null): boolean;
  maxRequestBytes: number;
  maxStreams: number;
  maxLogSize: number;
}

/**
 * A mark counts as gone once it is missed at this many checks in a row. After an outage or a
 * stalled event loop, its holder so gets time in which to renew it.
 */
export const MISSES = 2;

export function handlerSettings(options: StreamHandlerOptions<never>): HandlerSettings {
  if (typeof options.start !== 'function') {
    throw new TypeError('createStreamHandler needs a start function that returns a PatchStream.');
  }
  const { allowCrossSite: allowed = false } = options;
  if (typeof allowed !== 'boolean' && !Array.isArray(allowed)) {
    throw new TypeError(
      "allowCrossSite must be a boolean, or a list such as ['https://a.example'].",
    );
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
    pulseMs: leaseMs / 20,
    allowsCrossSite: (origin) => (Array.isArray(allowed) ? allowed.includes(origin) : allowed),
    maxRequestBytes: numberOption('maxRequestBytes', options.maxRequestBytes ?? 2 ** 20),
    maxStreams: numberOption('maxStreams', options.maxStreams ?? 2000),
    maxLogSize: numberOption('maxLogSize', options.maxLogSize ?? 2 ** 24),
  };
}

function finite(name: string, ms: number): number {
  if (ms === Infinity) throw new RangeError(`${name} must be finite.`);
  return numberOption(name, ms);
}

/** The expiry of a running stream's log. It lasts for `ttl` after a producer is found dead. */
export const runningTtl = ({ ttl, leaseMs }: HandlerSettings): number => ttl + leaseMs;
