import type { ModelMessage } from 'ai';
import { wrap, type FlatSchema } from '../schema/flat';
import { formatOutline } from '../schema/format';
import { Outline } from '../schema/outline';
import { sdkOptionsOf, type Mode, type RequestOptions, type SdkOptions } from './options';
import type { CallOptions } from './sdk';

/** What one call asks for. */
export interface Question {
  schema: FlatSchema;
  /** Asks for the value under this key, even where no wrapper is needed. */
  key?: string;
  /** A key that is not asked for, but is understood in place of the wrapper's. */
  otherKey?: string;
  /** A last message, after the prompt. */
  instruction?: string;
}

/** How a question is put, whichever model answers. */
export interface Plan {
  mode: Mode;
  /** The key of the object that the value is wrapped in. */
  wrapper?: string;
  /** What the model is to write, wrapper included. */
  outline: Outline;
  /** The output format, unless the prompt holds it already or there is none. */
  format?: string;
  messages: ModelMessage[];
  /** For `streamText`. */
  settings: SdkOptions;
}

const WRAPPER = 'value';

/** Every piece of text in a prompt. */
export const textOf = (prompt: CallOptions['prompt'] | ModelMessage[]): string =>
  prompt
    .flatMap(({ content }) =>
      typeof content === 'string'
        ? content
        : content.map((part) => ('text' in part ? part.text : '')),
    )
    .join('\n');

/** A stop sequence that occurs in the JSON before the value would end the answer at once. */
function safeStops(stops: string[] = [], wrapper = ''): string[] | undefined {
  const opening = `\`\`\`json\n{\n  ${JSON.stringify(wrapper)}: "`;
  const safe = stops.filter((stop) => !opening.includes(stop));
  return safe.length ? safe : undefined;
}

export function planRequest(options: RequestOptions, question: Question): Plan {
  const { prompt, mode: wanted = 'schema' } = options;
  const bare = new Outline(question.schema);
  const open = question.key === undefined && bare.isOpen;
  // With nothing to constrain, constrained output is JSON mode.
  const mode = wanted === 'schema' && open ? 'json' : wanted;
  const needsObject = mode !== 'prompt' && !open && bare.body.shape.kind !== 'object';
  const wrapper = question.key ?? (needsObject ? WRAPPER : undefined);
  const outline = wrapper === undefined ? bare : new Outline(wrap(question.schema, wrapper));
  const format = formatOutline(outline);

  const given = typeof prompt === 'function' ? prompt(format) : prompt;
  const messages: ModelMessage[] =
    typeof given === 'string' ? [{ role: 'user', content: given }] : [...given];
  const placed = typeof prompt === 'function' && textOf(messages).includes(format);
  if (question.instruction) messages.push({ role: 'user', content: question.instruction });

  return {
    mode,
    wrapper,
    outline: open ? new Outline({ root: { type: 'object' }, defs: {} }) : outline,
    format: open || placed ? undefined : format,
    messages,
    settings: {
      ...sdkOptionsOf(options),
      stopSequences: safeStops(options.stopSequences, wrapper),
    },
  };
}
