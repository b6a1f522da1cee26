import { quote, StreamError } from '../../error';
import { childOf, isObject, type Json } from '../../json';
import { cutOff, endingOf, failed, refused, type Ending } from './answer/ending';
import { AnswerText } from './answer/text';
import { ToolCalls } from './answer/tool-calls';
import { DataParts } from './data-parts';
import { textOf, type Format, type FormatContext, type FormatReader } from './format';

const PART =
  /^(?:(?:start|finish|abort|reset)(?:-step)?$|(?:text|reasoning|tool|data|source|message)-)/;
const OPENER =
  /^(?:start|(?:start|reset|step)-st\w+|(?:text|reasoning|tool-input)-(?:start|delta))$/;
const OPENER_KEY =
  /^(?:type|id|delta|text|textDelta|message(?:Id|Metadata)|tool\w+|provider\w+|request|warnings)$/;

/** The AI SDK's UI message stream, and its `fullStream`, whose parts differ only in some names. */
export const uiMessage: Format = {
  matches: (message) => PART.test(textOf(message, 'type')),
  open: (context) => new UiMessageReader(context),
};

/** Stricter than `matches`: `{"type":"start","city":"Oslo"}` is an answer. */
export function opensUiMessage(part: Json): boolean {
  if (!isObject(part)) return false;
  const type = textOf(part, 'type');
  if (type.startsWith('data-')) return 'data' in part;
  // The `fullStream` of `streamObject` may open with its first partial value.
  if (type === 'object') return Object.keys(part).join() === 'type,object';
  return OPENER.test(type) && Object.keys(part).every((key) => OPENER_KEY.test(key));
}

/** Reads the text where text is expected, and otherwise one tool call or one data part. */
class UiMessageReader implements FormatReader {
  readonly #context: FormatContext;
  readonly #text: AnswerText | undefined;
  readonly #calls: ToolCalls;
  readonly #data: DataParts;
  #ending: Ending;
  #isCommentary = false;
  /** Where text is read: the input of a call that no text has followed, and so is the answer. */
  #lastInput: Json | undefined;

  constructor(context: FormatContext) {
    this.#context = context;
    if (context.text && context.options.tool === undefined) this.#text = new AnswerText(context);
    this.#calls = new ToolCalls(context);
    this.#data = new DataParts(context);
  }

  async read(part: Json): Promise<void> {
    const { mirror, options, text } = this.#context;
    const type = textOf(part, 'type');
    const piece = textOf(part, 'delta') || textOf(part, 'text') || textOf(part, 'textDelta');
    const metadata = childOf(part, 'messageMetadata');
    if (isObject(metadata)) mirror.meta(metadata);

    if (type.startsWith('tool-')) return this.#readTool(type, part);
    if (type.startsWith('data-')) {
      const wanted = options.dataPart !== undefined || (!text && options.tool === undefined);
      if (wanted && !this.#calls.hasCall) this.#data.read(type, part);
    }
    switch (type) {
      case 'text-start':
        this.#isCommentary = phaseOf(part) === 'commentary';
        return this.#text?.startPart();
      case 'text-delta':
        if (this.#isCommentary) return;
        if (piece.trim()) this.#lastInput = undefined;
        return this.#text?.write(piece);
      case 'reasoning-delta':
        return mirror.activity({ reasoning: piece });
      case 'start-step':
        this.#ending = undefined;
        for (const target of [this.#text, this.#calls, this.#data]) target?.startStep();
        return;
      case 'reset-step':
        this.#lastInput = undefined;
        for (const target of [this.#text, this.#calls, this.#data]) target?.retractStep();
        return;
      case 'finish':
        // Data parts may still follow, so the end is `[DONE]` or the body's own.
        this.#ending = endingOf(textOf(part, 'finishReason')) ?? 'stop';
        return;
      case 'abort':
        throw new StreamError('aborted', 'The server stopped the stream.');
    }
  }

  expectsEnd(): boolean {
    return !this.#ending && !this.#text;
  }

  async finish({ marked }: { marked: boolean }): Promise<void> {
    const { tool, dataPart } = this.#context.options;
    const ending = this.#ending ?? (marked ? 'stop' : undefined);
    if (ending === 'error') throw failed('error');
    if (this.#data.hasPart) return;
    if (this.#calls.hasCall) return this.#calls.finish(ending, { needsAccepting: true });
    if (ending === 'filter') throw refused();
    if (this.#text) {
      if (this.#lastInput !== undefined && ending && !this.#text.isJson) {
        this.#text.startStep();
        await this.#text.write(JSON.stringify(this.#lastInput));
      }
      return this.#text.finish(ending);
    }
    if (ending === 'length') throw cutOff();
    const name = tool ?? dataPart;
    const wanted = name === undefined ? '' : ` named ${quote(name)}`;
    throw new StreamError('no-json', `The message has no tool call or data part${wanted}.`);
  }

  async #readTool(type: string, part: Json): Promise<void> {
    const { mirror, options } = this.#context;
    const id = textOf(part, 'toolCallId') || textOf(part, 'id');
    const name = textOf(part, 'toolName');
    const isInvalid = type === 'tool-input-error' || !!childOf(part, 'invalid');
    const isWhole = !isInvalid && (type === 'tool-input-available' || type === 'tool-call');
    const isResult = /^tool-(?:output-|result|error)/.test(type);
    const wanted = options.tool !== undefined || (!this.#text && options.dataPart === undefined);
    const calls = wanted && !this.#data.hasPart ? this.#calls : undefined;

    if (isResult) {
      mirror.activity({ tool: null });
      if (/(?:error|denied)$/.test(type)) calls?.giveWay(id);
    } else if (!calls?.offer(id, name) && name) {
      mirror.activity({ tool: name });
    }

    if (type === 'tool-input-delta') {
      await calls?.write(id, textOf(part, 'inputTextDelta') || textOf(part, 'delta'));
    } else if (isInvalid) {
      await calls?.reject(id, name, part);
    } else if (isWhole) {
      // In a `fullStream` it has been through the tool's schema, and may hold a Date.
      const input: Json = JSON.parse(JSON.stringify(childOf(part, 'input') ?? {}));
      if (this.#text && !childOf(part, 'providerExecuted')) this.#lastInput = input;
      calls?.accept(id, name, input);
    }
  }
}

/** OpenAI's models mark a message in which they say what they are about to do. */
function phaseOf(part: Json): string {
  return textOf(childOf(childOf(part, 'providerMetadata'), 'openai'), 'phase');
}
