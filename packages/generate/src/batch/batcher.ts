import { checkNumbers } from '../support/checks';
import type { CallOptions } from '../request/sdk';

export interface BatchRequest {
  /** Unique. Its result must repeat it. */
  id: string;
  /** The dotted paths that this request writes. */
  fields: string[];
  provider: string;
  modelId: string;
  /** What the AI SDK model would be given. */
  call: CallOptions;
  /** The HTTP request that the provider package would make. Missing if the model hides it. */
  url?: string;
  body?: Record<string, unknown>;
}

export type BatchResult =
  | {
      id: string;
      /** What the model wrote: text, or the arguments of its tool call. */
      text: string;
      /** The default is `stop`. With `refusal`, `text` is the refusal. */
      ending?: 'stop' | 'length' | 'refusal';
      usage?: { inputTokens: number; outputTokens: number; cachedInputTokens?: number };
    }
  /** A `status` of 429 or 5xx on the error makes the request join a later batch. */
  | { id: string; error: unknown };

export interface BatchLimits {
  /** A batch is sent when it holds this many requests. The default is 50. */
  maxRequests?: number;
  /** A batch is sent before it would outgrow this. The default is 190 MB. */
  maxBytes?: number;
  /** A batch is sent this long after its first request. The default is 300,000. */
  maxWaitMs?: number;
}

export interface BatcherOptions extends BatchLimits {
  /**
   * Runs one batch, all for the same model, and gives the results in any order. `signal` aborts
   * when every run that waits for the batch has stopped.
   */
  send(requests: BatchRequest[], context: { signal: AbortSignal }): Promise<BatchResult[]>;
}

export interface Batcher {
  /** Queues a request. It rejects with the signal's reason as soon as that aborts. */
  add(request: BatchRequest, signal: AbortSignal): Promise<BatchResult>;
  /** Sends everything that is queued now, as before a shutdown. */
  flush(): void;
  /** If set, a model that hides its HTTP requests is asked at once, with a warning. */
  readonly needsBody?: boolean;
}

interface Batch {
  /** The requests that someone still waits for. */
  waiting: Map<string, { request: BatchRequest; settle(result: BatchResult): void }>;
  bytes: number;
  timer: ReturnType<typeof setTimeout>;
  controller: AbortController;
}

/** Room for what a provider's batch format adds to each request. */
const LINE_OVERHEAD = 200;

/**
 * Collects deferred requests from any number of runs into batches, one model in each.
 * Every request gets a result: one that `send` leaves out, or throws for, has failed.
 */
export function createBatcher(options: BatcherOptions): Batcher {
  const { send, maxRequests = 50, maxBytes = 190_000_000, maxWaitMs = 300_000 } = options;
  checkNumbers({ maxRequests, maxBytes }, 1);
  checkNumbers({ maxWaitMs }, 0);
  const filling = new Map<string, Batch>();

  async function flush(key: string): Promise<void> {
    const { waiting, timer, controller } = filling.get(key)!;
    filling.delete(key);
    clearTimeout(timer);
    if (!waiting.size) return;
    let error: unknown = new Error('The batch came back without a result for this request.');
    try {
      const requests = [...waiting.values()].map(({ request }) => request);
      const results = await send(requests, { signal: controller.signal });
      for (const result of results) waiting.get(result.id)?.settle(result);
    } catch (cause) {
      error = cause;
    }
    for (const [id, { settle }] of waiting) settle({ id, error });
  }

  function batchFor(key: string, bytes: number): Batch {
    if (filling.has(key) && filling.get(key)!.bytes + bytes > maxBytes) void flush(key);
    if (!filling.has(key)) {
      const timer = setTimeout(() => flush(key), Math.min(maxWaitMs, 2 ** 31 - 1));
      filling.set(key, { waiting: new Map(), bytes: 0, timer, controller: new AbortController() });
    }
    return filling.get(key)!;
  }

  return {
    add: (request, signal) =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        const { id, provider, modelId, body, call } = request;
        const key = JSON.stringify([provider, modelId]);
        const bytes = new TextEncoder().encode(JSON.stringify(body ?? call)).length + LINE_OVERHEAD;
        const batch = batchFor(key, bytes);

        function leave(): void {
          batch.waiting.delete(id);
          batch.bytes -= bytes;
          reject(signal.reason);
          if (batch.waiting.size) return;
          if (filling.get(key) === batch) void flush(key);
          batch.controller.abort();
        }
        function settle(result: BatchResult): void {
          signal.removeEventListener('abort', leave);
          batch.waiting.delete(id);
          resolve(result);
        }

        signal.addEventListener('abort', leave, { once: true });
        batch.waiting.set(id, { request, settle });
        batch.bytes += bytes;
        if (batch.waiting.size >= maxRequests || batch.bytes >= maxBytes) void flush(key);
      }),
    flush() {
      for (const key of [...filling.keys()]) void flush(key);
    },
  };
}
