import type Anthropic from '@anthropic-ai/sdk';
import type { GoogleGenAI } from '@google/genai';
import type { streamText } from 'ai';
import type OpenAI from 'openai';
import { readStream } from '../wire/read';
import { parseStream } from './stream';

declare const openai: OpenAI;
declare const anthropic: Anthropic;
declare const google: GoogleGenAI;
declare const result: ReturnType<typeof streamText>;

const request = { model: 'any', messages: [] };

// The clients' streams are sources as they are.
const streams = [
  await openai.chat.completions.create({ ...request, stream: true }),
  openai.chat.completions.stream(request),
  await openai.responses.create({ stream: true }),
  await anthropic.messages.create({ ...request, max_tokens: 1, stream: true }),
  anthropic.messages.stream({ ...request, max_tokens: 1 }),
  await google.models.generateContentStream({ model: 'any', contents: '' }),
  result.fullStream,
  result.toUIMessageStream(),
] as const;
for (const stream of streams) {
  parseStream(stream, { tool: 'plan' });
  readStream(stream, { tool: 'plan' });
}

// @ts-expect-error Patches are not text.
parseStream(readStream(new Response()));

declare const partials: AsyncIterable<{ title?: string }>;
// @ts-expect-error These are for `fromSnapshots`.
parseStream(partials);
