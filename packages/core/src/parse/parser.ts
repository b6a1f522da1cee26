import { toStreamError } from '../error';
import type { Patch } from '../patch/patch';
import { isPromise, runSchema } from '../schema/run';
import type { Repair } from '../stream';
import { FirstLook } from './first-look';
import type { ParseOptions, ParseResult } from './options';
import { interpreter, review } from './review';

export interface Parser {
  /** Reads a chunk, and returns the patches that it gives. Throws `limit` or `syntax`. */
  push(chunk: string | Uint8Array): Patch[];
  /** Ends the text. Throws if it held no value. */
  end(): ParseResult & { patches: Patch[] };
  /** The repairs since the last call, to show them as they are made. */
  takeRepairs(): Repair[];
}

/** These parsers cannot wait, so they have the review from the start. */
function openReader(options: ParseOptions): FirstLook {
  const reader = new FirstLook(options);
  reader.interpret = interpreter(reader.limits.depth);
  return reader;
}

/**
 * A push parser that turns model text into patches.
 *
 * 1. Without a schema, valid JSON gives what `JSON.parse` gives, with no repairs. Only a
 *    `__proto__` key is dropped and reported.
 * 2. Where the chunks are cut never changes the result.
 * 3. Numbers, booleans, null, enums, strings with a `format` or `pattern`, and values marked
 *    `whole` appear only when finished. A string never ends in half an escape or surrogate pair.
 * 4. On valid JSON that fits its schema the value only grows. Only a duplicate key, a repair or
 *    a late choice of union branch takes something back.
 * 5. Every repair and coercion is in `repairs`.
 * 6. Cut-off text sets `truncated`, and its open values get no `done`. A cut-off number or enum
 *    may stand in the returned value, but never in a patch.
 * 7. Time and memory are linear in the text.
 *
 * A success accounts for the whole text: what it says is in the value, or in a `lossy` repair.
 *
 * `end` cannot wait for a schema that validates asynchronously. `parseStream` does.
 */
export function createParser(options: ParseOptions = {}): Parser {
  const reader = openReader(options);
  let over: unknown;

  function validate(result: ParseResult): void {
    if (!options.schema || result.truncated) return;
    try {
      const outcome = runSchema(options.schema, result.value);
      if (isPromise(outcome)) outcome.then(undefined, () => {});
      else reader.addIssues(result, outcome.issues);
    } catch (cause) {
      reader.addIssues(result, [{ path: '', message: toStreamError(cause, 'invalid').message }]);
    }
  }

  return {
    push(chunk) {
      if (over) throw over;
      try {
        reader.write(chunk);
      } catch (error) {
        throw (over = error);
      }
      return reader.takePatches();
    },
    end() {
      if (over) throw over;
      over = new TypeError('This parser has ended. Create a new one for each text.');
      const result = reader.conclude(review(reader.close(false)));
      validate(result);
      return { ...result, patches: reader.takePatches() };
    },
    takeRepairs: () => reader.takeRepairs(),
  };
}

/** For `generate`, which validates by itself and hears from the provider how the model ended. */
export interface AnswerParser extends Omit<Parser, 'end'> {
  /** If the model `finished` by itself, a missing last quote or closer is a repair, no cut-off. */
  end(finished: boolean): ReturnType<Parser['end']> & {
    /** If false, the issues only say that the value does not fit, which a schema may overrule. */
    firm: boolean;
  };
}

/** A parser that its schema only guides: the issues are those of reading and aligning. */
export function createAnswerParser(options: ParseOptions): AnswerParser {
  const reader = openReader(options);
  return {
    push(chunk) {
      reader.write(chunk);
      return reader.takePatches();
    },
    end: (finished) => ({
      ...reader.conclude(review(reader.close(finished))),
      firm: reader.firm,
      patches: reader.takePatches(),
    }),
    takeRepairs: () => reader.takeRepairs(),
  };
}

/** Parses a whole text. Throws only if it holds no value, on a limit, or under `strict`. */
export function parse(text: string | Uint8Array, options?: ParseOptions): ParseResult {
  const parser = createParser(options);
  parser.push(text);
  const { value, repairs, issues, truncated } = parser.end();
  return { value, repairs, issues, truncated };
}
