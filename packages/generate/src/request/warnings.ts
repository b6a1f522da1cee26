import { sdkMajor, type Model } from './sdk';

/** A warning of any major of the AI SDK, in words. */
export function describeWarning(warning: object): string {
  const { type, message, details, feature, setting, tool } = warning as Record<string, unknown>;
  const subject = feature ?? setting ?? Object(tool).name;
  const heading = subject && `${String(type).replace(/-.*/, '')} ${subject}`;
  return [heading, message, details].filter(Boolean).join(': ') || JSON.stringify(warning);
}

/** Each is printed once. There are few, since none quotes a prompt or an answer. */
const printed = new Set<string>();

/** Logs a warning of ours where the AI SDK logs the provider's, under the same setting. */
export function logWarning(message: string, { provider, modelId }: Model): void {
  const logger: unknown = globalThis.AI_SDK_LOG_WARNINGS;
  if (typeof logger === 'function') {
    const warnings = [{ type: 'other', message }];
    logger(sdkMajor() === 5 ? warnings : { warnings, provider, model: modelId });
  } else if (logger !== false && !printed.has(message)) {
    printed.add(message);
    console.warn(`Fieldstream (${provider} / ${modelId}): ${message}`);
  }
}
