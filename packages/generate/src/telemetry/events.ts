import type { Repair, StreamErrorCode } from '@fieldstream/core';
import type { Mode } from '../request/options';
import type { Attributes, Tracer } from './tracer';
import type { Prices, Usage } from './usage';

export interface TelemetryOptions {
  /** Hears every event. If it throws, the run goes on and the error is logged. */
  onEvent?(event: GenerateEvent): void;
  /** An OpenTelemetry tracer. Each call becomes a span. */
  tracer?: Tracer;
  /** Adds prompts, answers and error messages to events and spans. */
  recordText?: boolean;
  prices?: Prices;
  /** What the call is for, such as `plan-trip`. It names the span, and is on every event. */
  name?: string;
  /** Put on the span and on every event. */
  attributes?: Attributes;
}

/** What every event says. `generate` makes one call, and `generateFields` one for each group. */
export interface CallInfo {
  runId: string;
  /** Counts from 1 within the run. */
  callId: number;
  /** The dotted paths that this call writes. Empty for `generate`. */
  fields: string[];
  /** True if the call goes through a batcher. */
  deferred: boolean;
  provider: string;
  model: string;
  /** The options of these names, if they were given. */
  name?: string;
  attributes?: Attributes;
  /** When this happened, counted from the start of the run. */
  elapsedMs: number;
}

export interface ErrorInfo {
  code: StreamErrorCode;
  status?: number;
  retryAfterMs?: number;
  /** Only with `recordText`, since it can quote the answer. */
  message?: string;
}

/** Times count from the call's `start`, so they include queueing and earlier attempts. */
export interface CallSummary {
  /** The provider's id for the last request. */
  requestId?: string;
  attempts: number;
  durationMs: number;
  timeToFirstTokenMs?: number;
  timeToFirstFieldMs?: number;
  /** Of all attempts together. */
  usage: Usage;
  /** The provider's and ours, if there were any. */
  warnings?: string[];
  /** The last attempt's text. Only with `recordText`. */
  output?: string;
}

export type EventDetails =
  | { type: 'start' }
  /** An attempt's first request goes out. `after` is why the one before it failed. */
  | { type: 'attempt'; attempt: number; mode: Mode; after?: ErrorInfo; prompt?: string }
  | ({ type: 'repair'; attempt: number } & Repair)
  | ({ type: 'stop' } & CallSummary)
  | ({ type: 'exception'; error: ErrorInfo } & CallSummary);

/** A call gives `start`, then any number of `attempt` and `repair`, then `stop` or `exception`. */
export type GenerateEvent = CallInfo & EventDetails;
