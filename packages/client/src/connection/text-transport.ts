import { iterate, parseText } from '@fieldstream/core';
import type { Transport } from './connection';
import type { StreamingObjectOptions } from './options';
import { isResponse, open } from './request';

/** Raw model text, parsed here. */
export const textTransport: Transport<StreamingObjectOptions> = {
  async *open(run) {
    const { signal, input, onData } = run;
    const source = await open(run.options, input, { signal, expects: 'text' });
    if (isResponse(source) && !signal.aborted) await run.options.onResponse?.(source);
    const options = { schema: run.options.schema, onChunk: onData, callerValidates: true };
    yield* iterate(parseText(source, options), signal);
  },
};
