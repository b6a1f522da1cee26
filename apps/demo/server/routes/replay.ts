import { createAnthropic } from '@ai-sdk/anthropic';
import { createGoogleGenerativeAI } from '@ai-sdk/google';
import { createOpenAI } from '@ai-sdk/openai';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import type { JsonSchema } from 'fieldstream';
import { generate } from 'fieldstream/generate';
import { toResponse } from 'fieldstream/server';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Ask } from '../../shared/controls.ts';
import { withFault } from '../model.ts';
import type { Model } from '../scripted.ts';

interface Recording {
  file: string;
  provider: string;
  model: string;
  ending: string;
  text: string;
  value?: unknown;
}

// The demo runs in apps/demo, and the setting is relative to the repository's root.
const folder = resolve('../..', process.env.FIELDSTREAM_CORPUS ?? '../shared/data', 'recordings');

function modelOf(
  { provider, file, model }: Recording,
  fetch?: typeof globalThis.fetch,
): Model | undefined {
  const settings = { fetch, apiKey: 'unused', baseURL: 'http://127.0.0.1/unused' };
  if (provider === 'anthropic') return createAnthropic(settings)(model);
  if (provider === 'gemini') return createGoogleGenerativeAI(settings)(model);
  if (provider === 'openai-responses') return createOpenAI(settings).responses(model);
  if (provider !== 'openai-chat') return undefined;
  return file.startsWith('openai')
    ? createOpenAI(settings).chat(model)
    : createOpenAICompatible({ ...settings, name: 'compatible', supportsStructuredOutputs: true })(
        model,
      );
}

/** The recordings that one of the provider packages can read. */
function recordings(): Recording[] {
  const index = resolve(folder, 'index.json');
  const all: Recording[] = existsSync(index) ? JSON.parse(readFileSync(index, 'utf8')) : [];
  return all.filter((recording) => modelOf(recording));
}

/** The shape of a value, as a JSON Schema. */
function outlineOf(value: unknown): JsonSchema {
  if (Array.isArray(value)) return { type: 'array', items: outlineOf(value[0]) };
  if (value === undefined || value === null) return {};
  if (typeof value !== 'object') return { type: typeof value };
  const members = Object.entries(value).map(([key, member]) => [key, outlineOf(member)]);
  return { type: 'object', properties: Object.fromEntries(members) };
}

export const listRecordings = () =>
  recordings().map(({ file, model, ending, value }) => ({
    file,
    model,
    ending,
    outline: outlineOf(value),
  }));

export type Listed = ReturnType<typeof listRecordings>[number];

/** Plays a recorded body, one event at a time, into the provider's own package. */
export function replay(ask: Ask): Response {
  const recording = recordings().find(({ file }) => file === ask.text);
  if (!recording) return new Response('There is no such recording.', { status: 404 });

  const events = readFileSync(resolve(folder, recording.file), 'utf8').split(/(?<=\n\r?\n)/);
  // Some providers send a whole answer in a few events. Each takes the time that its tokens would.
  const tokensPerEvent = Math.max(1, recording.text.length / 4 / events.length);
  const body = new ReadableStream({
    async pull(controller) {
      await sleep((1000 * tokensPerEvent) / ask.speed);
      if (events.length) controller.enqueue(Buffer.from(events.shift()!));
      else controller.close();
    },
  });
  const fetch = async () =>
    new Response(body, { headers: { 'content-type': 'text/event-stream' } });
  const model = withFault(modelOf(recording, fetch)!, ask, recording.text.length / 2);
  return toResponse(generate({ model, prompt: 'Answer in JSON.', meta: true, retry: 0 }));
}
