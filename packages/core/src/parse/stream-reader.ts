import { invalidError, StreamError, toStreamError, type Issue } from '../error';
import type { Json } from '../json';
import type { Schema } from '../schema/schema';
import { validate } from '../schema/validate';
import type { StreamEvent } from '../stream';
import type { ParseOptions } from './options';
import { Reader } from './reader';

export interface StreamReaderOptions extends ParseOptions {
  /** The caller validates a value that looks sound, so that `validate` runs only once. */
  callerValidates?: boolean;
}

/** The parser as a stream uses it: it gives events, and fails where `parse` would report. */
export class StreamReader {
  readonly #reader: Reader;
  readonly #options: StreamReaderOptions;

  constructor(options: StreamReaderOptions) {
    this.#reader = new Reader(options);
    this.#options = options;
  }

  write(chunk: string | Uint8Array): void {
    this.#reader.write(chunk);
  }

  /** What has been read since the last call, if anything. */
  take(): (StreamEvent & { type: 'patch' }) | undefined {
    const patches = this.#reader.takePatches();
    const repairs = this.#reader.takeRepairs();
    if (repairs.length) return { type: 'patch', patches, repairs };
    return patches.length ? { type: 'patch', patches } : undefined;
  }

  /** Ends the text. Throws `no-json`, `truncated` or `invalid`, and leaves its last patches. */
  async finish(): Promise<void> {
    const result = await this.#reader.finish();
    const { schema, callerValidates } = this.#options;
    if (result.truncated) {
      const message = 'The text ended before its JSON did. The output limit may be too low.';
      throw new StreamError('truncated', message);
    }
    if (schema && (!callerValidates || result.issues.length)) {
      this.#reader.addIssues(result, await issuesOf(schema, result.value));
    }
    if (result.issues.length) throw invalidError(result.issues);
  }
}

/** Where a finished value breaks its schema. A schema that throws gives `invalid`. */
export async function issuesOf(schema: Schema, value: Json): Promise<Issue[] | undefined> {
  try {
    return (await validate(schema, value)).issues;
  } catch (cause) {
    throw toStreamError(cause, 'invalid');
  }
}
