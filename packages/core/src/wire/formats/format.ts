import { quote, StreamError, type StreamErrorCode } from '../../error';
import { childOf, type Json } from '../../json';
import type { Mirror } from './mirror';
import type { FormatOptions } from './options';

/** Another server's way of saying how a value changes. */
export interface Format {
  /** True if this message could only be, or is most likely, of this format. */
  matches(message: Json): boolean;
  /** Text that is not JSON is part of the format, not a fault. */
  allowsProse?: boolean;
  open(context: FormatContext): FormatReader;
}

export interface FormatContext {
  mirror: Mirror;
  options: FormatOptions;
  meta(meta: Record<string, Json>): void;
}

export interface FormatReader {
  /** Takes one message. `end` means that it was the format's end marker. */
  read(message: Json): 'end' | void | Promise<'end' | void>;
  /** True if a body that closes now, without an end marker, was cut. */
  expectsEnd(): boolean;
  /** Called at a good end. Throws if the value is missing or unfinished. */
  finish?(): void;
}

/** A string member of a message, or `''`. */
export function textOf(message: Json | undefined, key: string): string {
  const value = childOf(message, key);
  return typeof value === 'string' ? value : '';
}

/** The error for a message in which the server reports a failure. */
export function reported(message: Json, code: StreamErrorCode = 'server'): StreamError {
  const reason =
    textOf(message, 'errorText') ||
    textOf(message, 'message') ||
    textOf(message, 'error') ||
    textOf(childOf(message, 'error'), 'message') ||
    (typeof message === 'string' ? message : JSON.stringify(message));
  return new StreamError(code, `The server reported a failure: ${quote(reason, 500)}`);
}
