import { ANTHROPIC, GEMINI, OPENAI, type Subset } from '../schema/subset';
import type { CallOptions, Model } from './model';

/** Whose rules a model's requests follow. `compatible` stands for every other provider. */
export type Dialect = 'openai' | 'anthropic' | 'gemini' | 'compatible';

export const SUBSETS: Record<Dialect, Subset> = {
  openai: OPENAI,
  anthropic: ANTHROPIC,
  gemini: GEMINI,
  compatible: OPENAI,
};

export function dialectOf(model: Model): Dialect {
  // Users can rename a provider, so the class of the model is a second clue.
  const { provider, modelId, constructor } = model;
  const name = provider === 'gateway' ? modelId.split('/')[0]! : provider;
  if (constructor?.name.includes('Compatible')) return 'compatible';
  const clues = `${name} ${constructor?.name}`;
  if (/openai|azure/i.test(clues)) return 'openai';
  if (name.endsWith('.chat') && !name.startsWith('google.vertex')) return 'compatible';
  if (/anthropic/i.test(clues)) return 'anthropic';
  return /google/i.test(clues) ? 'gemini' : 'compatible';
}

type ProviderOptions = NonNullable<CallOptions['providerOptions']>;

/** Adds the settings that make a provider take a schema as guidance, and not refuse it. */
export function withoutStrictness(dialect: Dialect, own: ProviderOptions = {}): ProviderOptions {
  const added: ProviderOptions = {
    openai: { openai: { strictJsonSchema: false } },
    anthropic: { anthropic: { structuredOutputMode: 'jsonTool' } },
    gemini: { google: { structuredOutputs: false } },
    compatible: { openaiCompatible: { strictJsonSchema: false } },
  }[dialect] as ProviderOptions;
  const [name, settings] = Object.entries(added)[0]!;
  // Azure and Vertex read their own key in place of OpenAI's and Google's, where it is given.
  const twin = { openai: 'azure', google: 'vertex' }[name];
  return {
    ...own,
    [name]: { ...settings, ...own[name] },
    ...(twin && own[twin] && { [twin]: { ...settings, ...own[twin] } }),
  };
}
