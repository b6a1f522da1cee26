// What providers put in their chunks, and their packages drop or blur.
import { childOf, isObject, valueAt, type Json } from '@fieldstream/core';

function textAt(chunk: unknown, ...places: (string | number)[][]): string | undefined {
  return places.map((keys) => valueAt(chunk, keys)).find((value) => typeof value === 'string');
}

/** Packages pass a refusal on as ordinary text, or drop it. */
export function refusalIn(chunk: unknown): string | undefined {
  if (childOf(chunk, 'type') === 'response.refusal.delta') return textAt(chunk, ['delta']);
  return textAt(
    chunk,
    ['choices', 0, 'delta', 'refusal'],
    ['delta', 'stop_details', 'explanation'],
    ['promptFeedback', 'blockReason'],
  );
}

export const finishReasonIn = (chunk: unknown): string | undefined =>
  textAt(
    chunk,
    ['choices', 0, 'finish_reason'],
    ['delta', 'stop_reason'],
    ['candidates', 0, 'finishReason'],
    ['messageStop', 'stopReason'],
  );

export function errorIn(chunk: unknown): Json | undefined {
  if (!isObject(chunk)) return undefined;
  // `@ai-sdk/openai` overlooks an error that stands beside `choices`, as OpenRouter's does.
  if (chunk.error || chunk.type === 'error') return chunk;
  // Bedrock's package passes the message on without its kind.
  const type = Object.keys(chunk).find((key) => key.endsWith('Exception'));
  if (type) return { ...Object(chunk[type]), type };
  return (
    valueAt(chunk, ['choices', 0, 'error']) ?? valueAt(chunk, ['response', 'error']) ?? undefined
  );
}

/** How the packages for OpenAI-compatible servers and Bedrock report a body that just ends. */
export const isCutBody = (error: unknown): boolean =>
  /without a finish reason|Incomplete .* frame/.test(
    `${Object(error).message} ${Object(error).cause}`,
  );
