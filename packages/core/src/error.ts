export type StreamErrorCode =
  | 'http'
  | 'network'
  | 'timeout'
  | 'aborted'
  | 'no-json'
  | 'syntax'
  | 'truncated'
  | 'invalid'
  | 'bad-patch'
  | 'limit'
  | 'refusal'
  | 'model'
  | 'server'
  | 'expired';

/** A place where a value breaks its schema. */
export interface Issue {
  /** A JSON Pointer. */
  path: string;
  message: string;
}

export interface StreamErrorDetails {
  /** The JSON Pointer of the value concerned. */
  path?: string;
  /** Position in the text, in UTF-16 code units from 0. */
  offset?: number;
  /** For `syntax`, counted from 1. */
  line?: number;
  /** For `syntax`, counted from 1. */
  column?: number;
  /** For `syntax`: the text around the fault. */
  excerpt?: string;
  /** The HTTP status. */
  status?: number;
  /** For `http`: the response's body, up to 2²⁰ characters. It is never sent over the wire. */
  body?: string;
  /** The Retry-After header, in milliseconds. */
  retryAfterMs?: number;
  /** For `invalid`: every issue. */
  issues?: Issue[];
  /** Stays in this process: it is never sent over the wire. */
  cause?: unknown;
}

/** Every failure in Fieldstream. Switch on `code`; the message is for people. */
export class StreamError extends Error implements StreamErrorDetails {
  override readonly name = 'StreamError';
  readonly code: StreamErrorCode;
  declare readonly path?: string;
  declare readonly offset?: number;
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly excerpt?: string;
  declare readonly status?: number;
  declare readonly body?: string;
  declare readonly retryAfterMs?: number;
  declare readonly issues?: Issue[];

  constructor(code: StreamErrorCode, message: string, details: StreamErrorDetails = {}) {
    const { cause, ...rest } = details;
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    Object.assign(this, rest);
  }
}

/** Passes a StreamError through, and gives anything else a code: `aborted`, `timeout` or `code`. */
export function toStreamError(cause: unknown, code: StreamErrorCode): StreamError {
  if (cause instanceof StreamError) return cause;
  const { name, message } = Object(cause) as Partial<Error>;
  // A reader does not report its own abort, so one that reaches it is a lost connection.
  if (name === 'AbortError' && code !== 'network') code = 'aborted';
  if (name === 'TimeoutError') code = 'timeout';
  return new StreamError(code, textOf(message || cause), { cause });
}

/** `String` throws for an object that has no prototype, or a member called `toString`. */
export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return 'Unknown error';
  }
}

/** The `invalid` error for one or more issues. */
export function invalidError(issues: Issue[]): StreamError {
  const { path, message } = issues[0]!;
  const more = issues.length > 1 ? ` (and ${issues.length - 1} more in error.issues)` : '';
  const text = `The value breaks its schema at ${quote(path)}: ${message}${more}`;
  return new StreamError('invalid', text, { path, issues });
}

/** Outside text for a message: short, and on one line so that it cannot forge a log entry. */
export function quote(text: string, limit = 120): string {
  return JSON.stringify(text.length > limit ? `${text.slice(0, limit)}…` : text);
}
