import {
  isContainer,
  joinPointer,
  splitPointer,
  type Patch,
  type Repair,
  type StreamError,
} from '@fieldstream/core';
import type { Outcome } from '../attempt/outcome';
import { textOf } from '../request/plan';
import type { ModelRequest } from '../request/request';
import type { Model } from '../request/sdk';
import { logWarning } from '../request/warnings';
import type { FlatSchema } from '../schema/flat';
import { defined } from '../support/checks';
import type { CallInfo, CallSummary, ErrorInfo, EventDetails } from '../telemetry/events';
import { spanListener } from '../telemetry/span';
import { addUsage, NO_USAGE, priceOf, toUsage, type Usage } from '../telemetry/usage';
import type { GenerateOptions } from './options';
import type { RunContext } from './run';

/** Is told what happens in one call, and passes it on as events, a span and the run's usage. */
export interface Monitor {
  /** An attempt begins. It counts once its first request goes out. */
  attempt(batched: boolean, after?: StreamError): void;
  request(model: Model, request: ModelRequest): void;
  token(): void;
  wrote(patches: Patch[], repairs: Repair[]): void;
  /** With a model, the warning is logged too. `streamText` logs the provider's itself. */
  warn(message: string, model?: Model): void;
  /** Returns the request's own usage. */
  received(outcome: Outcome): Usage;
  answered(text: string): void;
  end(error?: StreamError): void;
}

const nameOf = (model: GenerateOptions['model']) =>
  typeof model === 'string'
    ? { provider: model.split('/')[0]!, model }
    : { provider: model.provider, model: model.modelId };

/** An empty container or string is not yet something to read. */
const showsContent = (patch: Patch) =>
  'value' in patch &&
  (isContainer(patch.value) ? Object.keys(patch.value).length > 0 : patch.value !== '');

export function monitorCall(
  run: RunContext,
  { model, onEvent, tracer, recordText, prices, name, attributes }: GenerateOptions,
  call: Pick<CallInfo, 'fields' | 'deferred'>,
  schema: FlatSchema,
): Monitor {
  const listeners = [onEvent, tracer && spanListener(tracer)];
  const info = {
    runId: run.id,
    callId: ++run.calls,
    ...call,
    ...nameOf(model),
    ...defined({ name, attributes }),
  };
  const started = run.elapsed();
  const summary: CallSummary = { attempts: 0, durationMs: 0, usage: NO_USAGE };
  let declared: string | undefined;
  let beginning: { batched: boolean; after?: StreamError } | undefined;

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
    attempt(batched, after) {
      beginning = { batched, after };
    },
    request(model, { mode, call }) {
      Object.assign(info, nameOf(model));
      if (!beginning) return;
      const { batched, after } = beginning;
      beginning = undefined;
      info.deferred = batched;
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
      for (const { path, ...repair } of repairs) {
        emit({
          type: 'repair',
          attempt: summary.attempts,
          ...repair,
          path: recordText ? path : mask(path),
        });
      }
    },
    warn(message, model) {
      if (summary.warnings?.includes(message)) return;
      summary.warnings = [...(summary.warnings ?? []), message];
      if (model) logWarning(message, model);
    },
    received({ tokens, requestId }) {
      const usage = toUsage(tokens, priceOf(prices, info.model, info.deferred));
      summary.usage = addUsage(summary.usage, usage);
      summary.requestId = requestId;
      run.spend(usage);
      return usage;
    },
    answered(text) {
      if (recordText) summary.output = text;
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
