import {
  invalidError,
  iterate,
  StreamError,
  toStreamError,
  validate,
  type PatchStream,
} from '@fieldstream/core';
import type { Engine } from './engine';

/** Feeds a stream to an engine and settles it. `signal` is from `engine.begin()`. Never rejects. */
export async function consume(
  engine: Engine,
  stream: PatchStream,
  signal: AbortSignal,
): Promise<void> {
  try {
    for await (const event of iterate(stream, signal)) {
      if (!signal.aborted) engine.push(event);
    }
    if (signal.aborted) return;
    engine.commit();
    if (signal.aborted) return;
    const result = await resultOf(engine);
    if (!signal.aborted) engine.settle({ status: 'complete', result });
  } catch (cause) {
    if (signal.aborted) return;
    const error = toStreamError(cause, 'network');
    if (error.code === 'invalid' && Array.isArray(error.issues)) {
      // The value is whole, so the fields without an issue are complete.
      const patches = [...error.issues, { path: '', message: undefined }].map(
        ({ path, message }) => ({ op: 'done', path, issue: message }) as const,
      );
      engine.push({ type: 'patch', patches });
    }
    engine.settle(error.code === 'aborted' ? { status: 'stopped' } : { status: 'error', error });
  }
}

async function resultOf({ api, options: { schema } }: Engine): Promise<unknown> {
  const { value } = api.getState();
  if (value === undefined) {
    throw new StreamError(
      'no-json',
      'The stream ended without a value. Check what its source sent.',
    );
  }
  if (!schema) return value;
  const outcome = await validate(schema, value).catch((cause) => {
    throw toStreamError(cause, 'invalid');
  });
  if (outcome.issues) throw invalidError(outcome.issues);
  return outcome.value;
}
