import { vendorOf } from '../request/family';
import { defined } from '../support/checks';
import type { GenerateEvent } from './events';
import type { Tracer } from './tracer';

const KIND_CLIENT = 2;
const STATUS_ERROR = 2;

/** OpenTelemetry's well-known names, where the AI SDK has another. */
const PROVIDER_NAMES = new Map([
  ['azure', 'azure.ai.openai'],
  ['bedrock', 'aws.bedrock'],
  ['google', 'gcp.gemini'],
  ['mistral', 'mistral_ai'],
  ['vertex', 'gcp.vertex_ai'],
  ['watsonx', 'ibm.watsonx.ai'],
  ['xai', 'x_ai'],
]);

function providerName({ provider, model }: GenerateEvent): string {
  if (provider === 'azure.deepseek') return 'azure.ai.inference';
  // The gateway has no such name, and its ids begin with the maker's.
  const vendor = vendorOf(provider === 'gateway' ? model.split('/')[0]! : provider);
  return PROVIDER_NAMES.get(vendor) ?? vendor;
}

/** Turns the events of one call into one span, with the `gen_ai` names where there is one. */
export function spanListener(tracer: Tracer): (event: GenerateEvent) => void {
  let span: ReturnType<Tracer['startSpan']>;
  return (event) => {
    const model = {
      'gen_ai.provider.name': providerName(event),
      'gen_ai.request.model': event.model,
    };
    if (event.type === 'start') {
      const attributes = defined({
        ...event.attributes,
        ...model,
        'gen_ai.operation.name': 'chat',
        'gen_ai.output.type': 'json',
        'fieldstream.run_id': event.runId,
        'fieldstream.fields': event.fields,
      });
      span = tracer.startSpan(event.name ?? `chat ${event.model}`, {
        kind: KIND_CLIENT,
        attributes,
      });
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
          'fieldstream.warnings': event.warnings,
          'fieldstream.output': event.output,
        }),
      );
      if (error) span.setStatus({ code: STATUS_ERROR, message: error.message ?? error.code });
      span.end();
    }
  };
}
