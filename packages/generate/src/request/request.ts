import type { JSONSchema7 } from 'ai';
import { adapt, type Adapted } from '../schema/adapt';
import { defined } from '../support/checks';
import { howServed, isNative, type Served } from './family';
import type { Mode } from './options';
import type { Plan } from './plan';
import type { CallOptions, Model } from './sdk';
import { toolStrictness, withStrictness } from './strictness';

/** One request, in its model's terms. */
export interface ModelRequest {
  mode: Mode;
  served: Served;
  call: CallOptions;
  /** The answer's schema, in the modes that send one. */
  adapted?: Adapted;
  /** In `tool` mode, the tool that takes the answer. */
  answerTool?: string;
}

/** Elsewhere, constrained output beside tools is refused, or leaves the model no way to call one. */
const constrainsBesideTools = (served: Served, { modelId }: Model) =>
  isNative(served) && (served.family !== 'gemini' || !/gemini-[12]\b/.test(modelId));

function freeToolName({ tools = [] }: CallOptions): string {
  let name = 'respond';
  while (tools.some((tool) => tool.name === name)) name += '_';
  return name;
}

/** Some chat templates take only one system message, and only at the start. */
function withSystem(plan: Plan, prompt: CallOptions['prompt'], lines: string[]): typeof prompt {
  // The `system` option, and the prompt's own first message. Later ones may mark a cache.
  const most = 'system' in plan.settings ? 2 : 1;
  const count = prompt.findIndex(({ role }, index) => role !== 'system' || index === most);
  const leading = prompt.slice(0, count < 0 ? undefined : count);
  const content = [...leading.map(({ content }) => content), ...lines].filter(Boolean).join('\n\n');
  const rest = prompt.slice(leading.length);
  return content ? [{ ...leading.at(-1), role: 'system', content }, ...rest] : rest;
}

function withAnswerTool(served: Served, call: CallOptions, name: string, adapted: Adapted) {
  const { tools = [], toolChoice } = call;
  const answer = defined({
    type: 'function' as const,
    name,
    description: 'Gives the answer.',
    inputSchema: adapted.schema as JSONSchema7,
    strict: toolStrictness(served, adapted),
  });
  const own = toolChoice?.type === 'none' ? [] : tools;
  // llama.cpp reads a named choice as `auto`. With one tool, `required` says the same.
  const forced: CallOptions['toolChoice'] =
    isNative(served) && !own.length ? { type: 'tool', toolName: name } : { type: 'required' };
  return { tools: [...own, answer], toolChoice: toolChoice?.type === 'tool' ? toolChoice : forced };
}

function responseFormatFor(served: Served, adapted?: Adapted): CallOptions['responseFormat'] {
  const isClaude = served.family === 'anthropic';
  // Claude has no JSON mode, and only its own packages can send a schema without enforcing it.
  if (isClaude && (!adapted || (!adapted.strict && !isNative(served)))) return undefined;
  return adapted
    ? { type: 'json', schema: adapted.schema as JSONSchema7, name: 'answer' }
    : { type: 'json' };
}

/**
 * Adds the question to the call that `streamText` made. Its own `output` option is no way to do
 * that: it parses the whole text again for each token, and holds text back meanwhile.
 */
export function buildRequest(plan: Plan, model: Model, given: CallOptions): ModelRequest {
  const served = howServed(model);
  const hasOwnTools = !!given.tools?.length;
  const yieldsToTools =
    hasOwnTools && plan.mode !== 'tool' && !constrainsBesideTools(served, model);
  const mode = yieldsToTools ? 'prompt' : plan.mode;
  const sendsSchema = mode === 'schema' || mode === 'tool';
  const adapted = sendsSchema ? adapt(plan.outline, served.subset) : undefined;
  const answerTool = mode === 'tool' ? freeToolName(given) : undefined;

  const lines: string[] = [];
  if (answerTool) {
    lines.push(`Answer by calling the ${answerTool} tool.`);
  } else if (!adapted?.strict || !isNative(served)) {
    const lead = hasOwnTools ? 'Use the tools as needed. Then answer' : 'Answer';
    lines.push(`${lead} with JSON only${plan.format ? `, of this type:\n${plan.format}` : '.'}`);
  }

  const call = { ...given, prompt: withSystem(plan, given.prompt, lines) };
  if (answerTool) Object.assign(call, withAnswerTool(served, given, answerTool, adapted!));
  else if (mode !== 'prompt') call.responseFormat = responseFormatFor(served, adapted);
  if (adapted) call.providerOptions = withStrictness(served, model, call, adapted, hasOwnTools);
  return { mode, served, call: defined(call), adapted, answerTool };
}
