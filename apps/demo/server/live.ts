import { anthropic } from '@ai-sdk/anthropic';
import { google } from '@ai-sdk/google';
import { openai } from '@ai-sdk/openai';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import type { Model } from './scripted.ts';

export const providers = {
  openai: { key: 'OPENAI_API_KEY', create: openai, model: 'gpt-4o-mini' },
  anthropic: { key: 'ANTHROPIC_API_KEY', create: anthropic, model: 'claude-haiku-4-5' },
  google: { key: 'GOOGLE_GENERATIVE_AI_API_KEY', create: google, model: 'gemini-2.5-flash' },
};

const { FIELDSTREAM_SCRIPTED, FIELDSTREAM_MODEL, FIELDSTREAM_BASE_URL, FIELDSTREAM_API_KEY } =
  process.env;

/** The first model that an OpenAI-compatible server lists. */
async function firstModelAt(baseURL: string): Promise<string> {
  try {
    const response = await fetch(`${baseURL}/models`, {
      headers: FIELDSTREAM_API_KEY ? { authorization: `Bearer ${FIELDSTREAM_API_KEY}` } : {},
      signal: AbortSignal.timeout(10_000),
    });
    const { data } = (await response.json()) as { data: { id: string }[] };
    return data[0]!.id;
  } catch (cause) {
    const remedy = 'Check that it is running and that the address ends in /v1';
    throw new Error(`${baseURL} listed no model. ${remedy}, or set FIELDSTREAM_MODEL.`, { cause });
  }
}

async function chooseModel(): Promise<Model | undefined> {
  if (FIELDSTREAM_SCRIPTED) return undefined;
  if (FIELDSTREAM_BASE_URL) {
    const baseURL = FIELDSTREAM_BASE_URL.replace(/\/+$/, '');
    const server = createOpenAICompatible({
      name: 'compatible',
      baseURL,
      apiKey: FIELDSTREAM_API_KEY,
      includeUsage: true,
      supportsStructuredOutputs: true,
    });
    return server(FIELDSTREAM_MODEL ?? (await firstModelAt(baseURL)));
  }
  const provider = Object.values(providers).find(({ key }) => process.env[key]);
  return provider?.create(FIELDSTREAM_MODEL ?? provider.model);
}

/** The model that answers free text, if the settings name one. */
export const liveModel: Model | undefined = await chooseModel();
