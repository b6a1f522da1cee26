import { act } from '@testing-library/react';

export interface Call {
  url: string;
  init: RequestInit & { headers: Record<string, string>; signal: AbortSignal };
  send(chunk: string | Uint8Array): void;
  close(): void;
  cut(): void;
}

/** A fetch whose response bodies the test writes. `answer` can replace the nth response. */
export function fakeServer(answer?: (call: Call, index: number) => Response | void) {
  const calls: Call[] = [];
  async function fetch(url: any, init: any): Promise<Response> {
    let body!: ReadableStreamDefaultController;
    const stream = new ReadableStream({ start: (controller) => void (body = controller) });
    // Like a network, it may still deliver after the reader has gone.
    const quietly = (action: () => void) => {
      try {
        action();
      } catch {
        // Cancelled.
      }
    };
    const call: Call = {
      url,
      init,
      send: (chunk) =>
        quietly(() =>
          body.enqueue(typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk),
        ),
      close: () => quietly(() => body.close()),
      cut: () => body.error(new TypeError('terminated')),
    };
    calls.push(call);
    return answer?.(call, calls.length - 1) ?? new Response(stream);
  }
  return { calls, fetch };
}

export const sse = {
  start: (extra = {}) => `event: start\ndata: ${JSON.stringify({ v: 1, ...extra })}\n\n`,
  patches: (id: number, ...patches: unknown[]) => `id: ${id}\ndata: ${JSON.stringify(patches)}\n\n`,
  end: 'event: end\ndata: {}\n\n',
  fail: (code: string) => `event: fail\ndata: {"code":"${code}","message":"It failed"}\n\n`,
};

/** Commits as soon as the chunk at hand is read, so that tests need not wait for frames. */
export const throttle = (commit: () => void) => queueMicrotask(commit);

/** Runs `action`, and lets everything that it set off come to rest. */
export const step = (action?: () => unknown) =>
  act(async () => {
    action?.();
    await new Promise((resolve) => setImmediate(resolve));
  });
