import type { JSONSchema7, ModelMessage } from 'ai';
import type { Mode, RequestOptions } from '../options';
import { adapt } from '../schema/adapt';
import { wrap, type FlatSchema } from '../schema/flat';
import { formatOutline } from '../schema/format';
import { Outline } from '../schema/outline';
import { dialectOf, SUBSETS, withoutStrictness } from './dialect';
import { streamGemini } from './gemini';
import { convertMessages, type CallOptions, type Model, type ModelResponse } from './model';

/** What one call asks for, whichever model answers. */
export interface Question {
  schema: FlatSchema;
  /** Asks for the value under this key, even where no wrapper is needed. */
  key?: string;
  /** A last message, after the prompt. */
  instruction?: string;
}

/** A question, put in one model's terms. */
export interface ModelRequest {
  mode: Mode;
  /** The key of the object that the value is wrapped in. */
  wrapper?: string;
  call: CallOptions;
  stream(model: Model, call: CallOptions): PromiseLike<ModelResponse>;
}

const TOOL = 'respond';
const WRAPPER = 'value';

/** The AI SDK settings among the options. Listing them keeps ours from reaching a provider. */
const SETTINGS = [
  'maxOutputTokens',
  'temperature',
  'topP',
  'topK',
  'presencePenalty',
  'frequencyPenalty',
  'seed',
  'headers',
  'providerOptions',
] as const;

export const say = (role: 'user' | 'assistant', text: string): CallOptions['prompt'][number] => ({
  role,
  content: [{ type: 'text', text }],
});

/** Every piece of text in a prompt. */
export const textOf = (prompt: CallOptions['prompt']): string =>
  prompt
    .flatMap(({ content }) =>
      typeof content === 'string'
        ? content
        : content.map((part) => ('text' in part ? part.text : '')),
    )
    .join('\n');

export interface RequestContext {
  signal?: AbortSignal;
  /** Leaves a file's URL as it is, where the AI SDK would download it. */
  offline?: boolean;
}

export async function buildRequest(
  model: Model,
  options: RequestOptions,
  question: Question,
  { signal, offline }: RequestContext = {},
): Promise<ModelRequest> {
  const dialect = dialectOf(model);
  const bare = new Outline(question.schema);
  const open = question.key === undefined && bare.isOpen;
  // With nothing to constrain, constrained output is JSON mode.
  const mode =
    (options.mode ?? 'schema') === 'schema' && open ? 'json' : (options.mode ?? 'schema');
  const needsObject = mode !== 'prompt' && !open && bare.body.shape.kind !== 'object';
  const wrapper = question.key ?? (needsObject ? WRAPPER : undefined);
  const outline = wrapper === undefined ? bare : new Outline(wrap(question.schema, wrapper));
  const format = formatOutline(outline);
  const sendsSchema = mode === 'schema' || mode === 'tool';
  const adapted = sendsSchema
    ? adapt(open ? new Outline({ root: { type: 'object' }, defs: {} }) : outline, SUBSETS[dialect])
    : undefined;

  const given = typeof options.prompt === 'function' ? options.prompt(format) : options.prompt;
  const urls = offline ? { '*/*': [/^/] } : model.supportedUrls;
  const prompt =
    typeof given === 'string'
      ? [say('user', given)]
      : await convertMessages(given as ModelMessage[], urls, signal);

  // A compatible server may ignore the schema, or enforce it without showing it to the model.
  const seesSchema = mode === 'tool' || (adapted?.strict && dialect !== 'compatible');
  const placed = typeof options.prompt === 'function' && textOf(prompt).includes(format);
  const system = [options.system];
  if (mode === 'tool') system.push(`Answer by calling the ${TOOL} tool.`);
  if (!seesSchema) {
    system.push(
      open || placed ? 'Answer with JSON only.' : `Answer with JSON only, of this type:\n${format}`,
    );
  }
  // Some chat templates take only one system message, and only at the start.
  const first = prompt[0]?.role === 'system' ? (prompt.shift() as { content: string }) : undefined;
  system.splice(1, 0, first?.content);
  const content = system.filter(Boolean).join('\n\n');
  if (content) prompt.unshift({ ...first, role: 'system', content });
  if (question.instruction) prompt.push(say('user', question.instruction));

  const call: CallOptions = { prompt };
  for (const name of SETTINGS) {
    if (options[name] !== undefined) Object.assign(call, { [name]: options[name] });
  }
  // A stop sequence that occurs in the JSON before the value would end the answer at once.
  const opening = `\`\`\`json\n{\n  ${JSON.stringify(wrapper ?? '')}: "`;
  const stops = options.stopSequences?.filter((stop) => !opening.includes(stop));
  if (stops?.length) call.stopSequences = stops;

  if (mode === 'json') call.responseFormat = { type: 'json' };
  if (adapted) {
    const { strict } = adapted;
    const schema = adapted.schema as JSONSchema7;
    if (mode === 'schema') {
      call.responseFormat = { type: 'json', schema, name: 'answer' };
      if (!strict) call.providerOptions = withoutStrictness(dialect, call.providerOptions);
    } else {
      const description = 'Gives the answer.';
      call.tools = [{ type: 'function', name: TOOL, description, inputSchema: schema, strict }];
      // llama.cpp reads a named choice as `auto`. With one tool, `required` says the same.
      call.toolChoice =
        dialect === 'compatible' ? { type: 'required' } : { type: 'tool', toolName: TOOL };
    }
  }

  return {
    mode,
    wrapper,
    call,
    stream: (model, call) =>
      dialect === 'gemini' ? streamGemini(model, call, adapted) : model.doStream(call),
  };
}
