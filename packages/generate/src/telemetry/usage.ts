import { childOf } from '@fieldstream/core';
import type { Tokens } from '../attempt/outcome';

/** Tokens as the provider reported them. An attempt that reports none counts as 0. */
export type Usage = {
  inputTokens: number;
  /** Reasoning included. */
  outputTokens: number;
  totalTokens: number;
  /** In the currency of `prices`. Missing if a model that used tokens has no price. */
  cost?: number;
};

/** Per million tokens. */
export interface Price {
  input: number;
  output: number;
  /** For input read from the provider's cache. The default is `input`. */
  cachedInput?: number;
  /** What a call through a batcher costs. The default is the same price. */
  batch?: Price;
}

/** One price for every model, or a price for each model id. */
export type Prices = Price | Record<string, Price>;

export const NO_USAGE: Usage = { inputTokens: 0, outputTokens: 0, totalTokens: 0 };

export function priceOf(
  prices: Prices | undefined,
  modelId: string,
  batched: boolean,
): Price | undefined {
  const price = (typeof prices?.input === 'number' ? prices : childOf(prices, modelId)) as
    Price | undefined;
  return (batched && price?.batch) || price;
}

export function toUsage(tokens: Tokens | undefined, price: Price | undefined): Usage {
  const {
    input: inputTokens = 0,
    output: outputTokens = 0,
    cachedInput: cached = 0,
  } = tokens ?? {};
  const usage = { inputTokens, outputTokens, totalTokens: inputTokens + outputTokens };
  if (!price) return usage;
  const input = (inputTokens - cached) * price.input + cached * (price.cachedInput ?? price.input);
  return { ...usage, cost: (input + outputTokens * price.output) / 1e6 };
}

export function addUsage(a: Usage, b: Usage): Usage {
  const parts = [a, b];
  // A sum with a part missing would look exact and be too low.
  const known =
    parts.some(({ cost }) => cost !== undefined) &&
    parts.every(({ cost, totalTokens }) => cost !== undefined || !totalTokens);
  return {
    inputTokens: a.inputTokens + b.inputTokens,
    outputTokens: a.outputTokens + b.outputTokens,
    totalTokens: a.totalTokens + b.totalTokens,
    ...(known && { cost: (a.cost ?? 0) + (b.cost ?? 0) }),
  };
}
