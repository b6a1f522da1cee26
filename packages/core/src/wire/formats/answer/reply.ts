import type { Json } from '../../../json';
import type { Format, FormatContext, Step } from '../format';
import { endingOf, failed, refused } from './ending';
import { AnswerText } from './text';
import { ToolCalls } from './tool-calls';

const MAX_REFUSAL = 1000;

/**
 * One reply of a model, whoever's it is. Its value is the input of `options.tool`. Without that
 * option it is the text, or the first tool call if the text before it is prose.
 */
export class Reply {
  readonly #context: FormatContext;
  readonly #text: AnswerText;
  readonly #calls: ToolCalls;
  #reason = '';
  #refusal = '';

  constructor(context: FormatContext) {
    this.#context = context;
    this.#text = new AnswerText(context);
    this.#calls = new ToolCalls(context);
  }

  get #readsCall(): boolean {
    return this.#context.options.tool !== undefined || this.#calls.hasCall;
  }

  async text(piece: string): Promise<void> {
    if (!this.#readsCall) await this.#text.write(piece);
  }

  startMessage(): void {
    this.#text.startMessage();
  }

  reasoning(piece: string): void {
    if (piece) this.#context.mirror.activity({ reasoning: piece });
  }

  /** A call of one of the caller's tools begins. */
  call(id: string, name: string): void {
    if (this.#readsCall || !this.#text.isJson) this.#calls.offer(id, name);
  }

  /** A call that the provider runs itself, such as a search, is a step on the way to the answer. */
  providerCall(id: string, name: string): void {
    this.#text.startMessage();
    if (name === this.#context.options.tool) this.#calls.offer(id, name);
    else this.#context.mirror.activity({ tool: name });
  }

  providerResult(): void {
    this.#context.mirror.activity({ tool: null });
  }

  /** More of a call's input as JSON text, or all of it as a value. */
  input(id: string, input: Json | undefined): Promise<void> {
    return this.#calls.write(id, typeof input === 'string' ? input : JSON.stringify(input ?? {}));
  }

  refusal(piece: string): void {
    if (this.#refusal.length < MAX_REFUSAL) this.#refusal += piece;
  }

  /** Notes the provider's word for why the model stopped, if there is one. */
  stop(reason: string): void {
    this.#reason = reason || this.#reason;
  }

  async finish(marked: boolean): Promise<void> {
    const ending = endingOf(this.#reason) ?? (marked ? 'stop' : undefined);
    if (this.#refusal || ending === 'filter') throw refused(this.#refusal);
    if (ending === 'error') throw failed(this.#reason);
    await (this.#readsCall ? this.#calls : this.#text).finish(ending);
  }
}

/** The format of a provider. `open` gives the function that tells `reply` what a message says. */
export function provider(
  matches: Format['matches'],
  open: (reply: Reply) => (message: Json) => Promise<Step>,
): Format {
  return {
    matches,
    failure: 'model',
    open(context) {
      const reply = new Reply(context);
      // Gateways leave out end markers, so the value itself shows whether the body was cut.
      const expectsEnd = () => false;
      return { read: open(reply), expectsEnd, finish: ({ marked }) => reply.finish(marked) };
    },
  };
}
