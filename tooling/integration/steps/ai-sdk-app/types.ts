// Must compile beside each major. A type that had decayed to `any` or `never` would fail it too.
import { anthropic } from '@ai-sdk/anthropic';
import { openai } from '@ai-sdk/openai';
import { hasToolCall, stepCountIs, tool, type ModelMessage } from 'ai';
import {
  createBatcher,
  generate,
  generateFields,
  previewRequest,
  revise,
} from 'fieldstream/generate';
import { createOpenAIBatcher } from 'fieldstream/generate/openai';
import { toResponse } from 'fieldstream/server';
import OpenAI from 'openai';
import { z } from 'zod';

const schema = z.object({ title: z.string() });
const prompt: ModelMessage[] = [{ role: 'user', content: 'Name a soup.' }];
const options = { model: openai('gpt-4o'), schema, prompt };

const run = generate({
  ...options,
  fallback: [anthropic('claude-sonnet-4-5'), 'google/gemini-2.5-flash'],
  temperature: 0,
  providerOptions: { openai: { store: false } },
  tools: {
    pantry: tool({
      inputSchema: z.object({ item: z.string() }),
      execute: async ({ item }) => item,
    }),
  },
  stopWhen: [stepCountIs(3), hasToolCall('pantry')],
  prepareStep: ({ stepNumber }) => (stepNumber > 1 ? { toolChoice: 'none' } : undefined),
  onStepFinish: ({ text }) => console.log(text.length),
});
export const title: string = (await run.result).title;

toResponse(revise({ ...options, value: { title }, at: '/title' }));
generateFields({
  ...options,
  fields: { title: { model: anthropic('claude-sonnet-4-5'), priority: -1 } },
  batcher: createOpenAIBatcher({ client: new OpenAI() }),
});
createBatcher({
  send: async (requests) => requests.map(({ id, call }) => ({ id, text: call.prompt[0].role })),
});

// @ts-expect-error A temperature is a number.
generate({ ...options, temperature: 'warm' });
// @ts-expect-error There is no such option.
generate({ ...options, maxRetries: 1 });
// @ts-expect-error A request has no such member.
export const missing = (await previewRequest(options)).call.missing;
