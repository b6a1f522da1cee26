import { Output, streamText } from 'ai';
import { generate, revise } from 'fieldstream/generate';
import { toResponse } from 'fieldstream/server';
import { z } from 'zod';
import { Ask } from '../../shared/controls.ts';
import { Trip } from '../../shared/schemas.ts';
import { modelFor, sampleFor } from '../model.ts';
import { otherDays, trips } from '../samples/trips.ts';

const Again = z.object({ trip: Trip, day: z.int().min(0).max(2) });
export const TripInput = Ask.extend({ again: Again.optional() });

const request = (ask: Ask) => ({
  model: modelFor(sampleFor(trips, ask), ask),
  prompt: `Plan three days in ${ask.text}.`,
});

// Retries are off, so that an injected error shows at once.
const settings = { schema: Trip, meta: true, retry: 0 };

/** For usePatchStream: a whole trip, or one day of it again. */
export function tripPatches({ again, ...ask }: z.infer<typeof TripInput>): Response {
  if (!again) return toResponse(generate({ ...settings, ...request(ask) }));

  const { trip, day } = again;
  const scripted = [sampleFor(otherDays, ask)[day]!, sampleFor(trips, ask).days[day]!];
  const run = revise({
    ...settings,
    model: modelFor(
      scripted.find(({ cost }) => cost !== trip.days[day]!.cost)!,
      ask,
    ),
    prompt: 'Plan this day again, with other places.',
    value: trip,
    at: `/days/${day}`,
  });
  return toResponse(run);
}

/** For useStreamingObject and useObject: the AI SDK's own route, with nothing of ours. */
export function tripText(ask: Ask, abortSignal: AbortSignal): Response {
  const output = Output.object({ schema: Trip });
  return streamText({ ...request(ask), output, abortSignal }).toTextStreamResponse();
}
