import { parseText } from '@fieldstream/core';
import type { Transport } from './connection';
import type { StreamingObjectOptions } from './options';
import { isResponse, open } from './request';

/** Raw model text, parsed here. */
export const textTransport: Transport<StreamingObjectOptions> = {
  async open(run) {
    const { signal, input, onData, options } = run;
    const source = await open(options, input, { signal, expects: 'text' });
    if (isResponse(source) && !signal.aborted) await run.options.onResponse?.(source);
    const { schema, lossless, limits, tool } = options;
    const parsing = { schema, lossless, limits, tool, onChunk: onData, callerValidates: true };
    return parseText(source, parsing);
  },
  // Text cannot build more than it spells out, and the parser bounds its length.
  limits: { size: Infinity, pathLength: Infinity },
};
