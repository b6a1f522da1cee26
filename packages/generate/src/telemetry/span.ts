import type { GenerateEvent } from './events';

type Attributes = Record<string, string | number | boolean | string[] | undefined>;

/** The part of OpenTelemetry's Tracer that is used. Spelled out, so that its package is optional. */
export interface Tracer {
  startSpan(
    name: string,
    options: { kind: number; attributes: Attributes },
  ): {
    addEvent(name: string, attributes: Attributes): unknown;
    setAttributes(attributes: Attributes): unknown;
    setStatus(status: { code: number; message?: string }): unknown;
    end(): void;
  };
}

const KIND_CLIENT = 2;
const STATUS_ERROR = 2;

/** Turns the events of one call into one span, with the `gen_ai` names where there is one. */
export function spanListener(tracer: Tracer): (event: GenerateEvent) => void {
  let span: ReturnType<Tracer['startSpan']>;
  return (event) => {
    const model = { 'gen_ai.provider.name': event.provider, 'gen_ai.request.model': event.model };
    if (event.type === 'start') {
      const attributes = {
        ...model,
        'gen_ai.operation.name': 'chat',
        'gen_ai.output.type': 'json',
        'fieldstream.run_id': event.runId,
        'fieldstream.fields': event.fields,
      };
      span = tracer.startSpan(`chat ${event.model}`, { kind: KIND_CLIENT, attributes });
    } else if (event.type === 'attempt') {
      const { attempt, mode, after, prompt } = event;
      span.addEvent('attempt', defined({ ...model, attempt, mode, after: after?.code, prompt }));
    } else if (event.type === 'repair') {
      span.addEvent('repair', { kind: event.kind, path: event.path });
    } else {
      const error = event.type === 'exception' ? event.error : undefined;
      span.setAttributes(
        defined({
          ...model,
          'gen_ai.usage.input_tokens': event.usage.inputTokens,
          'gen_ai.usage.output_tokens': event.usage.outputTokens,
          'error.type': error?.code,
          'fieldstream.request_id': event.requestId,
          'fieldstream.attempts': event.attempts,
          'fieldstream.cost': event.usage.cost,
          'fieldstream.time_to_first_token_ms': event.timeToFirstTokenMs,
          'fieldstream.time_to_first_field_ms': event.timeToFirstFieldMs,
          'fieldstream.output': event.output,
        }),
      );
      if (error) span.setStatus({ code: STATUS_ERROR, message: error.message ?? error.code });
      span.end();
    }
  };
}

const defined = (attributes: Attributes): Attributes =>
  Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
