import { afterEach, beforeEach, vi } from 'vitest';
import { createStreamHandler, type StartContext, type StreamHandlerOptions } from '../src';
import { api, begin, client, idOf, manual } from './streams';

export function withFakeTimers(): void {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
}

export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A handler whose one stream is fed by hand. */
export function server(options: Partial<StreamHandlerOptions> = {}) {
  const [source, onError] = [manual(), vi.fn()];
  const start = vi.fn((_input: unknown, _context: StartContext) => source.stream);
  const handler = createStreamHandler({ start, onError, ...options });
  const signal = () => start.mock.calls[0]![1].signal;
  return { ...api(handler), handler, source, start, signal, onError };
}

/** A stream that has sent "a" as event 1, and its first follower. */
export async function running(options?: Partial<StreamHandlerOptions>) {
  const it = server(options);
  const response = await it.post();
  const first = client(response);
  it.source.push(begin('a'));
  await pass(30);
  return { ...it, id: idOf(response), first };
}
