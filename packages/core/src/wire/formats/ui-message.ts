import { quote, StreamError } from '../../error';
import { childOf, isObject, type Json } from '../../json';
import type { Parser } from '../../parse';
import { reported, textOf, type Format, type FormatContext, type FormatReader } from './format';
import { applySpecPatch } from './patch-lists';

const PART = /^(?:(?:start|finish|abort)(?:-step)?$|(?:text|reasoning|tool|data|source|message)-)/;

/** The AI SDK's UI message stream: the input of one tool call, or one data part. */
export const uiMessage: Format = {
  matches: (message) => PART.test(textOf(message, 'type')),
  open,
};

function open(context: FormatContext): FormatReader {
  const { mirror, meta, options } = context;
  const { tool, dataPart } = options;
  const takesAny = tool === undefined && dataPart === undefined;
  /** The tool call or data part that is being read: the first one that fits the options. */
  let chosen: string | undefined;
  let parser: Parser | undefined;
  let inputOpen = false;
  let finishReason = '';

  function choose(key: string, fits: boolean): boolean {
    if (fits) chosen ??= key;
    return chosen === key;
  }

  async function readTool(type: string, part: Json): Promise<void> {
    const name = textOf(part, 'toolName');
    if (!choose(`call ${textOf(part, 'toolCallId')}`, takesAny || name === tool)) return;
    inputOpen = type !== 'tool-input-available';
    if (type === 'tool-input-delta') {
      // Few readers need the parser, so it is not part of this chunk.
      parser ??= (await import('../../parse')).createParser();
      for (const patch of parser.push(textOf(part, 'inputTextDelta'))) mirror.apply(patch);
      mirror.report(parser.takeRepairs());
    } else if (type === 'tool-input-available') {
      // The server's schema may have changed the input, for example by filling in defaults.
      mirror.set(childOf(part, 'input') ?? {});
      mirror.apply({ op: 'done', path: '' });
    } else if (type === 'tool-input-error') {
      throw reported(part, parser && isCutOff(parser) ? 'truncated' : 'invalid');
    }
  }

  function readData(type: string, part: Json): void {
    const fits = takesAny
      ? !childOf(part, 'transient')
      : type === `data-${dataPart}` || type === dataPart;
    const data = childOf(part, 'data');
    const kind = type === 'data-spec' && textOf(data, 'type');
    // json-render's patches all build one value, whatever their ids.
    const key = kind ? type : `${type} ${textOf(part, 'id')}`;
    if (!choose(key, fits) || data === undefined) return;
    if (kind === 'patch') applySpecPatch(context, childOf(data, 'patch') ?? null);
    else mirror.set((kind && childOf(data, 'spec')) || data);
  }

  return {
    read(part) {
      const type = textOf(part, 'type');
      const metadata = childOf(part, 'messageMetadata');
      if (isObject(metadata)) meta(metadata);
      if (type.startsWith('tool-input-')) return readTool(type, part);
      if (type.startsWith('data-')) readData(type, part);
      if (type === 'abort') throw new StreamError('aborted', 'The server stopped the stream.');
      // Data parts may still follow `finish`, so the end is `[DONE]` or the body's own.
      if (type === 'finish') finishReason = textOf(part, 'finishReason') || 'stop';
    },
    expectsEnd: () => !finishReason,
    finish() {
      if (finishReason === 'error') throw new StreamError('model', 'The model failed. Try again.');
      if (chosen && !inputOpen) return;
      if (finishReason === 'content-filter') {
        throw new StreamError('refusal', "The provider's content filter stopped the answer.");
      }
      if (inputOpen || finishReason === 'length') {
        throw new StreamError('truncated', 'The answer was cut off. Raise maxOutputTokens.');
      }
      const wanted = takesAny ? '' : ` named ${quote(tool ?? dataPart ?? '')}`;
      throw new StreamError('no-json', `The message has no tool call or data part${wanted}.`);
    },
  };
}

function isCutOff(parser: Parser): boolean {
  try {
    return parser.end().truncated;
  } catch {
    return false;
  }
}
