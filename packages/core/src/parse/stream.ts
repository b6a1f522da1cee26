import { invalidError, StreamError, toStreamError } from '../error';
import { validate } from '../schema/validate';
import { cancellable, iterate, type PatchStream, type StreamEvent } from '../stream';
import { bodyOf } from '../wire/response';
import type { ParseOptions } from './options';
import { Reader } from './reader';

export type TextSource =
  | Response
  | ReadableStream<string>
  | ReadableStream<Uint8Array>
  | AsyncIterable<string | Uint8Array>;

interface TextOptions extends ParseOptions {
  onChunk?(): void;
  /** The caller validates a value that looks sound, so that `validate` runs only once. */
  callerValidates?: boolean;
}

/** `parseStream`, with the options that the hooks need. */
export function parseText(source: TextSource, options: TextOptions): PatchStream {
  const response = 'ok' in source ? source : undefined;
  const type = response?.headers.get('content-type') ?? '';
  const reader = new Reader({ charset: /charset="?([\w-]+)/i.exec(type)?.[1], ...options });

  function take(): StreamEvent | undefined {
    const [patches, repairs] = [reader.takePatches(), reader.takeRepairs()];
    if (repairs.length) return { type: 'patch', patches, repairs };
    return patches.length ? { type: 'patch', patches } : undefined;
  }

  async function finish(): Promise<void> {
    const result = reader.end();
    const { schema, callerValidates } = options;
    if (result.truncated) {
      const message = 'The text ended before its JSON did. The output limit may be too low.';
      throw new StreamError('truncated', message);
    }
    if (schema && (!callerValidates || result.issues.length)) {
      const outcome = await validate(schema, result.value).catch((cause: unknown) => {
        throw toStreamError(cause, 'invalid');
      });
      reader.addIssues(result, outcome.issues);
    }
    if (result.issues.length) throw invalidError(result.issues);
  }

  return cancellable(async function* (signal) {
    let failure: unknown;
    try {
      const chunks = response ? await bodyOf(response, signal) : source;
      for await (const chunk of iterate(chunks as AsyncIterable<string | Uint8Array>, signal)) {
        options.onChunk?.();
        reader.write(chunk);
        const event = take();
        if (event) yield event;
      }
      if (signal.aborted) return;
      await finish();
    } catch (cause) {
      failure = toStreamError(cause, 'network');
    }
    // What was read before a failure is kept.
    const event = take();
    if (event) yield event;
    if (failure) throw failure;
  });
}

/**
 * Parses text as it arrives. The stream fails with `truncated`, `invalid` or `no-json` where
 * `parse` would report or throw that, after the patches for all that was read. Leaving it
 * cancels the source.
 */
export const parseStream = (source: TextSource, options: ParseOptions = {}): PatchStream =>
  parseText(source, options);
