import type { Json } from './json';
import type { Patch } from './patch/patch';

/** Something that was mended on the way in. */
export interface Repair {
  /** A kebab-case name, such as `trailing-comma`. docs/repairs.md lists them. */
  kind: string;
  /** The JSON Pointer of the value concerned. */
  path: string;
  /** Set when the repair dropped something that the model wrote. */
  lossy?: true;
}

/** What the model is doing before its answer begins. Each event holds only what has changed. */
export interface ActivityChange {
  /** More of the model's reasoning, to be added to what came before. */
  reasoning?: string;
  /** The name of the tool that is running now, or null once none is. */
  tool?: string | null;
}

// Side channels are properties, not further types: callers switch on these two and no more.
export type StreamEvent =
  | { type: 'patch'; patches: Patch[]; repairs?: Repair[]; activity?: ActivityChange }
  | { type: 'meta'; meta: Record<string, Json> };

/**
 * Ends by returning, and fails by throwing a StreamError. A reader holds it back by not asking for
 * the next event.
 */
export interface PatchStream extends AsyncIterable<StreamEvent> {
  /** Offered by a source that cannot be held back, and merges its events while they are not read. */
  readonly backlog?: Backlog;
}

/**
 * A way to read a stream at the reader's pace, in place of its iterator's `next()`. Nothing is ever
 * on its way to the reader, so a last `take()` loses nothing. `return()` still closes the source.
 */
export interface Backlog {
  /** Starts the source, and calls `onNews` when there may be more to take. Settles as it ends. */
  start(onNews: () => void): Promise<void>;
  /** All that has happened since the last call. */
  take(): StreamEvent[];
}

/** The second argument of a hook's `source`. */
export interface SourceContext {
  signal: AbortSignal;
  /** `text` from `useStreamingObject` and `patches` from `usePatchStream`. */
  expects?: 'text' | 'patches';
}

/**
 * An async generator that can be left while it waits. A plain generator queues `return()` behind
 * a pending `next()`, so a stalled source would never be cancelled; here `return()` aborts the
 * signal first.
 */
export function cancellable<T>(
  generate: (signal: AbortSignal) => AsyncGenerator<T, void>,
): AsyncIterableIterator<T> {
  const controller = new AbortController();
  const generator = generate(controller.signal);
  const leave = generator.return.bind(generator);
  generator.return = () => {
    controller.abort();
    return leave();
  };
  return generator;
}

const FINISHED = { done: true, value: undefined } as const;

/** Iterates `source`, and closes it when `signal` aborts. A pending `next()` may never settle. */
export function closeOnAbort<T>(
  source: AsyncIterable<T> | ReadableStream<T>,
  signal: AbortSignal,
  onClose?: () => void,
): AsyncIterableIterator<T> {
  // Safari's ReadableStream is not async iterable, and only a reader cancels a pending read.
  const reader = 'getReader' in source ? source.getReader() : undefined;
  const iterator: AsyncIterator<T> = reader
    ? {
        next: () => reader.read() as Promise<IteratorResult<T>>,
        return: () => reader.cancel() as Promise<never>,
      }
    : (source as AsyncIterable<T>)[Symbol.asyncIterator]();
  let closed = false;

  function close(): void {
    if (closed) return;
    closed = true;
    signal.removeEventListener('abort', close);
    onClose?.();
    // The reader has left, so a failure to close has nobody to go to.
    (async () => iterator.return?.())().catch(() => {});
  }
  if (signal.aborted) close();
  else signal.addEventListener('abort', close);

  return {
    next: () => (closed ? Promise.resolve(FINISHED) : iterator.next()),
    async return() {
      close();
      return FINISHED;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** As `closeOnAbort`, but it ends without waiting for the next item. That costs a promise an item. */
export function iterate<T>(
  source: AsyncIterable<T> | ReadableStream<T>,
  signal: AbortSignal,
): AsyncIterableIterator<T> {
  let wake: ((result: IteratorResult<T>) => void) | undefined;
  const items = closeOnAbort(source, signal, () => wake?.(FINISHED));

  // Promise.race against the signal would keep one reaction alive for every item.
  function read(resolve: NonNullable<typeof wake>, reject: (error: unknown) => void): void {
    wake = resolve;
    items.next().then(resolve, reject);
  }
  return { ...items, next: () => new Promise(read) };
}

/** Resolves after `ms`, or as soon as `signal` aborts. It never rejects. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const wake = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, ms);
    signal?.addEventListener('abort', wake);
  });
}
