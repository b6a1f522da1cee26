import type { JsonObject } from '@fieldstream/core';
import type { Adapted } from '../schema/adapt';
import type { Served } from './family';
import { majorOf, type CallOptions, type Model } from './sdk';

type ProviderOptions = NonNullable<CallOptions['providerOptions']>;

const GUIDANCE = { strictJsonSchema: false };

/** Packages that read their own key in place of the maker's, where it is given. */
const TWINS: Record<string, string[] | undefined> = {
  openai: ['azure'],
  google: ['vertex', 'googleVertex'],
};

/** The settings that make a provider take a schema as guidance, and not refuse it. */
function loose({ api, family }: Served, model: Model, call: CallOptions): ProviderOptions {
  if (family === 'anthropic') return { anthropic: { structuredOutputMode: 'jsonTool' } };
  if (family === 'gemini' && (api === 'google' || api === 'gateway')) {
    return { google: { structuredOutputs: false } };
  }
  switch (api) {
    case 'openai':
    case 'groq':
      return { [api]: GUIDANCE };
    case 'deepseek':
      return { [model.provider.split('.')[0]!]: GUIDANCE };
    case 'gateway':
      return { openai: GUIDANCE, groq: GUIDANCE, openaiCompatible: GUIDANCE };
    case 'openrouter': {
      // Its package has no setting for one call, but copies these into the request.
      const { name, schema } = call.responseFormat as JsonObject;
      const format = {
        type: 'json_schema',
        json_schema: { name: name!, schema: schema!, strict: false },
      };
      return { openrouter: { response_format: format } };
    }
    case 'compatible':
      // Its package for ai 5 is never strict, and would copy the setting into the request.
      return majorOf(model) === 5 ? {} : { openaiCompatible: GUIDANCE };
    default:
      return {};
  }
}

/** The call's provider options, with those that its schema needs. The caller's own win. */
export function withStrictness(
  served: Served,
  model: Model,
  call: CallOptions,
  { strict }: Adapted,
  hasOwnTools: boolean,
): CallOptions['providerOptions'] {
  // OpenAI's package for ai 5 is loose by default, and has one setting for the answer and all tools.
  const optsIn = strict && served.api === 'openai' && majorOf(model) === 5 && !hasOwnTools;
  const needsLoose = !strict && !!call.responseFormat;
  if (!optsIn && !needsLoose) return call.providerOptions;

  const added = optsIn ? { openai: { strictJsonSchema: true } } : loose(served, model, call);
  const options = { ...call.providerOptions };
  for (const [name, settings] of Object.entries(added)) {
    const twins = TWINS[name]?.filter((twin) => twin in options) ?? [];
    for (const key of [name, ...twins]) options[key] = { ...settings, ...options[key] };
  }
  return options;
}

/** The `strict` flag of the answer's tool, or undefined where the flag itself does harm. */
export function toolStrictness({ api, family }: Served, { strict }: Adapted): boolean | undefined {
  // DeepSeek takes it only at its beta URL, and Gemini's package may stop forcing the call for it.
  if (family === 'deepseek' || api === 'deepseek' || family === 'gemini') return undefined;
  if (family === 'anthropic') return strict || undefined;
  return api === 'bedrock' ? undefined : strict;
}
