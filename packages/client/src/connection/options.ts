import type {
  FormatOptions,
  ParseOptions,
  PatchSource,
  SourceContext,
  StreamError,
  TextSource,
} from '@fieldstream/core';
import type { StoreOptions } from '../store/state';

type MaybePromise<T> = T | PromiseLike<T>;
type HeaderValues = Headers | Record<string, string | undefined>;

/** How a stream ended. One that was stopped or replaced has neither. */
export interface SubmitOutcome<Result = unknown> {
  /** The validated result. */
  object: Result | undefined;
  error: StreamError | undefined;
}

/** What both hooks take. Every option is read when it is needed, so none has to be memoised. */
export interface ConnectionOptions<T = unknown, Result = T, Input = unknown> extends StoreOptions<
  T,
  Result
> {
  /** The URL that gets the input by POST: as JSON, or a FormData as a form. Give this or `source`. */
  api?: string;
  /** Hooks with one `id` share one stream and all of its state. `null` is no id. */
  id?: string | null;
  /** Starts by itself, and again when its JSON changes. `undefined` and `null` start nothing. */
  input?: Input | null;
  fetch?: typeof fetch;
  headers?: MaybePromise<HeaderValues> | (() => MaybePromise<HeaderValues>);
  credentials?: RequestCredentials;
  /** In milliseconds: for the whole stream, and between two pieces of data. Heartbeats are not data. */
  timeout?: { total?: number; idle?: number };
  /** Gets each response before its body is read. Throw to fail the stream. */
  onResponse?(response: Response): MaybePromise<unknown>;
  /**
   * Called once when a stream completes or fails, and not when it is stopped or replaced.
   * `replayed` is set if its end has been reported before, by an earlier page load or another tab.
   */
  onFinish?(outcome: SubmitOutcome<Result> & { replayed?: boolean }): unknown;
  onError?(error: StreamError): unknown;
}

export interface StreamingObjectOptions<
  T = unknown,
  Result = T,
  Input = unknown,
> extends ConnectionOptions<T, Result, Input> {
  /** Gives the model's text, in place of `api`. */
  source?(input: Input, context: SourceContext): MaybePromise<TextSource>;
  /** In a provider's stream: read the input of this tool's call. */
  tool?: string;
  /** The parser's limits, which bound the value too. */
  limits?: ParseOptions['limits'];
}

export interface PatchStreamOptions<T = unknown, Result = T, Input = unknown>
  extends ConnectionOptions<T, Result, Input>, Omit<FormatOptions, 'initialValue'> {
  /** Gives the patches, in place of `api`. */
  source?(input: Input, context: SourceContext): MaybePromise<PatchSource>;
  /** Picks the stream up after a reload and in other tabs. Needs `id` and `api`. */
  resume?: boolean;
  /** How often in a row to try a lost connection again (10), and the first wait, which doubles (250). */
  reconnect?: { attempts?: number; delayMs?: number };
}
