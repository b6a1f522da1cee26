import {
  isContainer,
  joinPointer,
  splitPointer,
  type Patch,
  type Repair,
  type StreamError,
} from '@fieldstream/core';
import type { Attempt } from '../call/attempt';
import type { Model } from '../request/model';
import { textOf, type ModelRequest } from '../request/request';
import type { RunContext } from '../run';
import type { FlatSchema } from '../schema/flat';
import type { CallInfo, CallSummary, ErrorInfo, EventDetails, TelemetryOptions } from './events';
import { spanListener } from './span';
import { addUsage, NO_USAGE, priceOf, toUsage, type Usage } from './usage';

/** Is told what happens in one call, and passes it on as events, a span and the run's usage. */
export interface Monitor {
  attempt(model: Model, request: ModelRequest, batched: boolean, after?: StreamError): void;
  token(): void;
  wrote(patches: Patch[], repairs: Repair[]): void;
  /** Returns the attempt's own usage. */
  received(attempt: Attempt): Usage;
  end(error?: StreamError): void;
}

/** An empty container or string is not yet something to read. */
const showsContent = (patch: Patch) =>
  'value' in patch &&
  (isContainer(patch.value) ? Object.keys(patch.value).length > 0 : patch.value !== '');

export function monitorCall(
  run: RunContext,
  { onEvent, tracer, recordText, prices }: TelemetryOptions,
  call: Pick<CallInfo, 'fields' | 'deferred' | 'provider' | 'model'>,
  schema: FlatSchema,
): Monitor {
  const listeners = [onEvent, tracer && spanListener(tracer)];
  const info = { runId: run.id, callId: ++run.calls, ...call };
  const started = run.elapsed();
  const summary: CallSummary = { attempts: 0, durationMs: 0, usage: NO_USAGE };
  let declared: string | undefined;

  function emit(details: EventDetails): void {
    const event = { ...details, ...info, elapsedMs: run.elapsed() };
    for (const listener of listeners) {
      // Watching a run must not be able to break it.
      (async () => listener?.(event))().catch((error) =>
        console.error('A Fieldstream telemetry listener threw.', error),
      );
    }
  }

  const describe = ({ code, status, retryAfterMs, message }: StreamError): ErrorInfo => ({
    code,
    status,
    retryAfterMs,
    ...(recordText && { message }),
  });

  /** A key that the schema does not name is the model's text. */
  function mask(path: string): string {
    declared ??= JSON.stringify(schema);
    const isKnown = (key: string) =>
      /^\d{1,4}$/.test(key) || declared!.includes(`${JSON.stringify(key)}:`);
    return splitPointer(path).reduce((at, key) => joinPointer(at, isKnown(key) ? key : '*'), '');
  }

  function mark(name: 'timeToFirstTokenMs' | 'timeToFirstFieldMs'): void {
    summary[name] ??= run.elapsed() - started;
    run.mark(name);
  }

  emit({ type: 'start' });
  return {
    attempt({ provider, modelId }, { mode, call }, batched, after) {
      Object.assign(info, { provider, model: modelId, deferred: batched });
      emit({
        type: 'attempt',
        attempt: ++summary.attempts,
        mode,
        ...(after && { after: describe(after) }),
        ...(recordText && { prompt: textOf(call.prompt) }),
      });
    },
    token: () => mark('timeToFirstTokenMs'),
    wrote(patches, repairs) {
      if (patches.some(showsContent)) mark('timeToFirstFieldMs');
      for (const { kind, path } of repairs) {
        emit({
          type: 'repair',
          attempt: summary.attempts,
          kind,
          path: recordText ? path : mask(path),
        });
      }
    },
    received({ finish, requestId, text }) {
      const usage = toUsage(finish?.usage, priceOf(prices, info.model, info.deferred));
      summary.usage = addUsage(summary.usage, usage);
      summary.requestId = requestId;
      if (recordText) summary.output = text;
      run.spend(usage);
      return usage;
    },
    end(error) {
      summary.durationMs = run.elapsed() - started;
      emit(
        error
          ? { type: 'exception', error: describe(error), ...summary }
          : { type: 'stop', ...summary },
      );
    },
  };
}
