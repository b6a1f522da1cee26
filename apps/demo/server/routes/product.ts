import type { PatchStream } from 'fieldstream';
import { createBatcher, generateFields, type GenerateEvent } from 'fieldstream/generate';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Ask } from '../../shared/controls.ts';
import { Listing, type Call } from '../../shared/schemas.ts';
import { modelFor } from '../model.ts';
import { listing } from '../samples/texts.ts';
import { scriptedAnswer, tokensIn } from '../scripted.ts';

/** Stands in for a provider's batch API, which would take minutes or hours. */
const scriptedBatcher = ({ speed }: Ask) =>
  createBatcher({
    maxWaitMs: 300,
    async send(requests, { signal }) {
      await sleep(500 + 120_000 / speed, undefined, { signal });
      return requests.map(({ id, call }) => {
        const text = scriptedAnswer(listing, call);
        const inputTokens = tokensIn(JSON.stringify(call.prompt));
        return { id, text, usage: { inputTokens, outputTokens: tokensIn(text) } };
      });
    },
  });

export async function* product(ask: Ask, signal: AbortSignal): PatchStream {
  const calls = new Map<number, Call>();
  let changed = false;
  function onEvent({ type, callId, fields, deferred, elapsedMs }: GenerateEvent) {
    if (type === 'attempt')
      calls.set(callId, { fields: fields.join(', '), deferred, start: elapsedMs });
    const call = calls.get(callId);
    if (call && (type === 'stop' || type === 'exception')) call.end = elapsedMs;
    changed = true;
  }

  const run = generateFields({
    model: modelFor(listing, { ...ask, fault: 'none' }),
    schema: Listing,
    prompt: `Write a shop listing from these notes: ${ask.text}`,
    fields: {
      name: { priority: 2 },
      // An injected fault hits this call alone, and the other fields are kept.
      description: { priority: 1, model: modelFor({ description: listing.description }, ask) },
      features: {},
      care: { instruction: 'Say how to look after it.' },
      pitch: { select: ['name', 'features'] },
      tags: { priority: -1, select: ['name'] },
    },
    // With a live model there is no batcher, so the tags simply run last.
    batcher: ask.live ? undefined : scriptedBatcher(ask),
    retry: 0,
    signal,
    onEvent,
  });

  for await (const event of run) {
    yield event;
    if (!changed) continue;
    changed = false;
    yield { type: 'meta', meta: { calls: structuredClone([...calls.values()]) } };
  }
}
