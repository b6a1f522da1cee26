import {
  applyPatches,
  readStream,
  type Json,
  type Patch,
  type PatchSource,
  type PatchStream,
  type StreamError,
  type StreamEvent,
} from '@fieldstream/core';
import { vi } from 'vitest';

export const patch = (...patches: Patch[]): StreamEvent => ({ type: 'patch', patches });
export const begin = (value: Json = '') => patch({ op: 'add', path: '', value });
export const append = (value: string, path = '') => patch({ op: 'append', path, value });

export async function* streamOf(...events: StreamEvent[]): PatchStream {
  yield* events;
}

/** A stream that is fed by hand, and knows whether its reader closed it. */
export function manual() {
  let controller!: ReadableStreamDefaultController<StreamEvent>;
  const closed = vi.fn();
  const stream = new ReadableStream<StreamEvent>({
    start: (it) => void (controller = it),
    cancel: closed,
  });
  return {
    stream: stream as PatchStream,
    closed,
    push: (...events: StreamEvent[]) => events.forEach((event) => controller.enqueue(event)),
    end: () => controller.close(),
    fail: (error: unknown) => controller.error(error),
  };
}

/** Reads in the background, as a browser would. `seen` fills in, and `done` gives it at the end. */
export function client(source: PatchSource, initialValue?: Json) {
  const seen = {
    value: initialValue as any,
    events: [] as StreamEvent[],
    error: undefined as StreamError | undefined,
  };
  const events = readStream(source)[Symbol.asyncIterator]();
  const done = (async () => {
    try {
      for await (const event of { [Symbol.asyncIterator]: () => events }) {
        seen.events.push(event);
        if (event.type === 'patch') seen.value = applyPatches(seen.value, event.patches);
      }
    } catch (error) {
      seen.error = error as StreamError;
    }
    return seen;
  })();
  return { seen, done, leave: () => events.return!() };
}

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

export const idOf = (response: Response) => response.headers.get('fieldstream-id')!;

type Send = (request: Request) => Promise<Response>;
type HeaderValues = Record<string, string>;

/** The three requests of the protocol, to a handler or through `fetch`. */
export function api(send: Send, url = 'http://localhost/api') {
  return {
    post: (input: unknown = {}, headers?: HeaderValues) =>
      send(new Request(url, { method: 'POST', body: JSON.stringify(input), headers })),
    get: (id: string, headers?: HeaderValues) =>
      send(new Request(`${url}?stream=${id}`, { headers })),
    stop: (id: string, headers?: HeaderValues) =>
      send(new Request(`${url}?stream=${id}`, { method: 'DELETE', headers })),
  };
}
