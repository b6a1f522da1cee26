import type { Issue } from '../error';
import type { Json } from '../json';
import type { Schema } from '../schema/schema';
import type { Repair } from '../stream';

/** Passing one of these throws `limit`. */
export interface ParserLimits {
  /** Levels of nesting. 256 by default. */
  depth?: number;
  /** Length of the whole text, in UTF-16 code units. 32 × 2²⁰ by default. */
  size?: number;
  /** Length of one run of whitespace outside strings. 65,536 by default. */
  whitespace?: number;
  /** How many syntax repairs are made. Each is kept to be reported. 100,000 by default. */
  repairs?: number;
}

export interface ParseOptions {
  /** Guides the parser, and validates the final value. */
  schema?: Schema;
  /** Throw `syntax` where the text would need a repair. Values are still aligned to the schema. */
  strict?: boolean;
  /** Make an issue of each repair that would drop something the model wrote. */
  lossless?: boolean;
  limits?: ParserLimits;
  /** The encoding of byte chunks. UTF-8 by default; a byte-order mark wins over it. */
  charset?: string;
}

export interface ParseResult {
  value: Json;
  /** Each kind of repair and coercion, once for each path where it was made. */
  repairs: Repair[];
  /** Where the value breaks its schema. */
  issues: Issue[];
  /** The text ended inside the value. */
  truncated: boolean;
}

export function resolveLimits(given: ParserLimits = {}): Required<ParserLimits> {
  const { depth = 256, size = 2 ** 25, whitespace = 2 ** 16, repairs = 1e5 } = given;
  if (!(depth >= 0 && size >= 0 && whitespace >= 0 && repairs >= 0)) {
    throw new RangeError('Each of the limits must be a number, 0 or more.');
  }
  return { depth, size, whitespace, repairs };
}
