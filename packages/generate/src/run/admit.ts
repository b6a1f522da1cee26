import type { Admit } from '../attempt/outcome';
import { vendorOf } from '../request/family';
import { textOf } from '../request/plan';
import type { CallOptions, Model } from '../request/sdk';
import { originOf, unmended } from '../request/workaround';
import type { Monitor } from './monitor';
import type { GenerateOptions } from './options';
import { retryPolicy } from './retry';

const CHARACTERS_PER_TOKEN = 4;
const TOKENS_PER_FILE = 1000;
const TYPICAL_OUTPUT_TOKENS = 500;

function estimateTokens({ prompt, responseFormat, tools, maxOutputTokens }: CallOptions): number {
  const parts = prompt.flatMap(({ content }): { type: string }[] =>
    typeof content === 'string' ? [] : content,
  );
  const toolUse = parts.filter(({ type }) => type.startsWith('tool-'));
  const characters =
    textOf(prompt).length + JSON.stringify([responseFormat, tools, ...toolUse]).length;
  const files = parts.filter(({ type }) => type === 'file').length;
  const input = Math.ceil(characters / CHARACTERS_PER_TOKEN) + files * TOKENS_PER_FILE;
  return input + (maxOutputTokens ?? TYPICAL_OUTPUT_TOKENS);
}

/** One vendor at one address, through any of its APIs. */
function isSameAccount(a: Model, b: Model): boolean {
  if (vendorOf(a.provider) !== vendorOf(b.provider)) return false;
  const [here, there] = [originOf(a), originOf(b)];
  return !here || !there || here === there;
}

/**
 * Takes each request through the limiter, and tells the monitor of it. The limiter stands for the
 * account of `owner`: it must not count, or be paused by, a request to anyone else.
 */
export function admitting(options: GenerateOptions, monitor: Monitor, owner?: Model): Admit {
  const policy = retryPolicy(options.retry);

  return async (model, request, signal) => {
    const limiter = owner && isSameAccount(model, owner) ? options.limiter : undefined;
    const permit = await limiter?.acquire({
      tokens: options.estimatedTokens ?? estimateTokens(request.call),
      priority: options.priority,
      signal,
    });
    if (signal.aborted) permit?.release();
    signal.throwIfAborted();
    monitor.request(model, request);
    for (const warning of unmended(model, request)) monitor.warn(warning, model);

    return (outcome) => {
      const { totalTokens } = monitor.received(outcome);
      const { error, transient } = outcome.failure ?? {};
      if (error?.status === 429 && transient) {
        // Before the release, which would let the next request into the same refusal.
        limiter?.pause(Math.min(error.retryAfterMs ?? policy.delayMs, policy.maxRetryAfterMs));
      }
      permit?.release(totalTokens || undefined);
    };
  };
}
