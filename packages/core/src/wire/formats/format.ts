import { quote, StreamError, type StreamErrorCode } from '../../error';
import { childOf, type Json } from '../../json';
import type { ParseOptions } from '../../parse/options';
import type { Mirror } from './mirror';
import type { ReadOptions } from './options';

/** Another server's way of saying how a value changes. */
export interface Format {
  /** True if this message could only be, or is most likely, of this format. */
  matches(message: Json): boolean;
  /** Text that is not JSON is part of the format, not a fault. */
  allowsProse?: boolean;
  /** The code of a failure that the stream reports. `server` by default. */
  failure?: StreamErrorCode;
  open(context: FormatContext): FormatReader;
}

export interface FormatContext {
  mirror: Mirror;
  options: ReadOptions;
  /** Set when the caller expects a model's text, and not patches: how to parse that text. */
  text?: ParseOptions;
  body: BodyFacts;
}

/** What is known of the body, besides its messages. */
export interface BodyFacts {
  /** Its content type says that it has one JSON value a line. */
  declaresLines?: boolean;
  /** It is not server-sent events, and what has come of it ends with a line break. */
  endsLine?: boolean;
  /** It is a client's stream of objects. */
  isClient?: boolean;
  /** The encoding that some of its bytes were not in. */
  brokenEncoding?: string;
}

/**
 * - `end`: the message was the format's end marker.
 * - `pause`: the stream is whole, unless more follows at once.
 * - `unknown`: the body has turned out not to be of this format.
 */
export type Step = 'end' | 'pause' | 'unknown' | void;

export interface FormatReader {
  read(message: Json): Step | Promise<Step>;
  /** True if a body that closes now, without an end marker, was cut. */
  expectsEnd(): boolean;
  /** Called at a good end. Throws if the value is missing or unfinished. */
  finish?(end: { marked: boolean }): void | Promise<void>;
  /** For a format that no single message gives away. */
  guess?: {
    /** True if the messages so far, taken as all there are, are of this format. */
    holds(): boolean;
    /** True once no later message can change that. */
    isSettled(): boolean;
  };
}

/** A string member of a message, or `''`. */
export function textOf(message: Json | undefined, key: string): string {
  const value = childOf(message, key);
  return typeof value === 'string' ? value : '';
}

/** An array member of a message, or an empty one. */
export function listOf(message: Json | undefined, key: string): Json[] {
  const value = childOf(message, key);
  return Array.isArray(value) ? value : [];
}

/** A member that identifies something, as text. Providers use both numbers and strings. */
export function idOf(message: Json | undefined, key: string): string {
  const value = childOf(message, key);
  return typeof value === 'number' ? String(value) : textOf(message, key);
}

/** The error for a message in which the server reports a failure. */
export function reported(message: Json, code: StreamErrorCode = 'server'): StreamError {
  const cause = childOf(message, 'error');
  const reason =
    textOf(message, 'errorText') ||
    textOf(message, 'message') ||
    textOf(message, 'error') ||
    textOf(cause, 'message') ||
    // BAML's errors may have no message, and hold the prompt.
    textOf(cause, 'name') ||
    textOf(cause, 'type') ||
    (typeof message === 'string' ? message : JSON.stringify(message));
  const who = code === 'model' ? 'provider' : 'server';
  return new StreamError(code, `The ${who} reported a failure: ${quote(reason, 500)}`, { cause });
}
