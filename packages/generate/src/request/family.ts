import { ANTHROPIC, COMPATIBLE, FINE_TUNED, GEMINI, OPENAI, type Subset } from '../schema/subset';
import type { Model } from './sdk';

/** Who made a model. Its rules for a schema hold whoever serves it. */
export type Family = 'openai' | 'anthropic' | 'gemini' | 'deepseek' | 'other';

/** The package that builds the request, which decides the names of its settings. */
export type Api =
  | 'openai'
  | 'anthropic'
  | 'google'
  | 'bedrock'
  | 'gateway'
  | 'openrouter'
  | 'groq'
  | 'mistral'
  | 'deepseek'
  | 'compatible';

export interface Served {
  api: Api;
  family: Family;
  subset: Subset;
}

/**
 * Each package by its models' class, and by their provider's name, since middleware hides the class.
 * In order: `vertex.anthropic.messages` is Anthropic's API, and `azure.deepseek` DeepSeek's.
 */
const APIS: [Api, byClass: RegExp, byName: RegExp][] = [
  ['compatible', /OpenAICompatible/, /\.(maas|xai)\b/],
  ['gateway', /Gateway/, /^gateway$/],
  ['openrouter', /OpenRouter/, /^openrouter\b/],
  ['groq', /Groq/, /^groq\./],
  ['mistral', /Mistral/, /^mistral\./],
  ['deepseek', /DeepSeek/, /^(azure\.)?deepseek\b/],
  ['openai', /OpenAI/, /^(openai|azure)\b/],
  ['anthropic', /Anthropic/, /(^|\.)anthropic(\.messages)?$/],
  ['bedrock', /Bedrock/, /^amazon-bedrock$/],
  ['google', /Google/, /^google(\.generative-ai|\.interactions|\.vertex\.\w+)?$/],
];

/** By id, as in `anthropic/claude-…`, `us.anthropic.claude-…` and `ft:gpt-4o:…`. */
const FAMILIES: [Family, RegExp][] = [
  ['anthropic', /(^|[/.])claude-/i],
  ['gemini', /(^|\/)gemini-/i],
  ['openai', /(^|[/.:])(gpt-(?!oss)|chatgpt-|codex-|o\d(-|$))/i],
  ['deepseek', /(^|[/.])deepseek/i],
];

/** For an id that does not tell, such as the name of a deployment at Azure. */
function usualFamily(api: Api, provider: string): Family {
  if (api === 'openai') return provider.startsWith('azure') ? 'openai' : 'other';
  if (api === 'google') return 'gemini';
  return api === 'anthropic' || api === 'deepseek' ? api : 'other';
}

function subsetOf(family: Family, modelId: string): Subset {
  if (family === 'openai') return /(^|\/)ft:|\.ft-/.test(modelId) ? FINE_TUNED : OPENAI;
  if (family === 'anthropic') return ANTHROPIC;
  return family === 'gemini' ? GEMINI : COMPATIBLE;
}

export function howServed({ provider, modelId, constructor }: Model): Served {
  // Users can rename a provider, so the class is the better clue.
  const [api] = APIS.find(([, byClass]) => byClass.test(constructor?.name ?? '')) ??
    APIS.find(([, , byName]) => byName.test(provider)) ?? ['compatible' as const];
  const family =
    FAMILIES.find(([, pattern]) => pattern.test(modelId))?.[0] ?? usualFamily(api, provider);
  return { api, family, subset: subsetOf(family, modelId) };
}

const OWN_APIS: Partial<Record<Family, Api[]>> = {
  openai: ['openai', 'gateway'],
  anthropic: ['anthropic', 'bedrock', 'gateway'],
  gemini: ['google', 'gateway'],
};

/** Whether it is asked in its maker's terms. Any other server may ignore a schema, or hide it. */
export const isNative = ({ api, family }: Served): boolean => !!OWN_APIS[family]?.includes(api);

/** Who bills for a provider's models: one name for `openai.chat` and `openai.responses`. */
export function vendorOf(provider: string): string {
  if (/^(google\.?)?vertex(\.|$)/i.test(provider)) return 'vertex';
  return /^(amazon-?)?bedrock/i.test(provider) ? 'bedrock' : provider.split('.')[0]!;
}
