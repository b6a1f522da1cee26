import { Output, streamText } from 'ai';
import { generate } from 'fieldstream/generate';
import { toResponse } from 'fieldstream/server';
import type { Ask } from '../../shared/controls.ts';
import { Trip } from '../../shared/schemas.ts';
import { modelFor } from '../model.ts';
import { trips } from '../samples/trips.ts';

const request = (ask: Ask) => ({
  model: modelFor(Object.hasOwn(trips, ask.text) ? trips[ask.text]! : trips.Lisbon!, ask),
  prompt: `Plan three days in ${ask.text}.`,
});

/** For usePatchStream. Retries are off, so that an injected error shows at once. */
export function tripPatches(ask: Ask): Response {
  return toResponse(generate({ ...request(ask), schema: Trip, meta: true, retry: 0 }));
}

/** For useStreamingObject and useObject: the AI SDK's own route, with nothing of ours. */
export function tripText(ask: Ask, abortSignal: AbortSignal): Response {
  const output = Output.object({ schema: Trip });
  return streamText({ ...request(ask), output, abortSignal }).toTextStreamResponse();
}
