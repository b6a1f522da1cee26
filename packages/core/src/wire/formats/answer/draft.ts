import { StreamError } from '../../../error';
import { isContainer } from '../../../json';
import type { StreamReader } from '../../../parse/stream-reader';
import { lost } from '../../errors';
import type { FormatContext } from '../format';
import { cutOff, type Ending } from './ending';

/** One text of the model's, parsed into the value as it comes. */
export class Draft {
  readonly #context: FormatContext;
  #reader: StreamReader | undefined;
  /** Its value is a list that was written without brackets, so nothing shows that it is whole. */
  #isBareItems = false;
  /** True once it has put something into the value. */
  hasShown = false;
  /** True once its value has ended. */
  isClosed = false;

  constructor(context: FormatContext) {
    this.#context = context;
  }

  get isEmpty(): boolean {
    return !this.#reader;
  }

  async write(text: string): Promise<void> {
    if (!text) return;
    this.#reader ??= await this.#open();
    try {
      this.#reader.write(text);
    } finally {
      this.#show();
    }
  }

  /** Ends the text. A whole value stands however the model stopped. Throws if it is not whole. */
  async finish(ending: Ending): Promise<void> {
    this.#reader ??= await this.#open();
    const cut = ending === 'stop' ? undefined : ending ? cutOff() : lost();
    // `12` may be the start of `123`.
    if (cut && !(this.hasShown && isContainer(this.#context.mirror.value))) throw cut;
    try {
      await this.#reader.finish();
    } catch (error) {
      throw cut && error instanceof StreamError && error.code === 'truncated' ? cut : error;
    } finally {
      this.#show();
    }
    if (cut && this.#isBareItems) throw cut;
  }

  /** True if the text stops inside its value. Nothing may be written after this. */
  async isCutOff(): Promise<boolean> {
    const error: unknown = await this.#reader?.finish().catch((error: unknown) => error);
    return error instanceof StreamError && error.code === 'truncated';
  }

  async #open(): Promise<StreamReader> {
    const { text, options } = this.#context;
    const parse = text ?? { schema: options.schema, limits: { depth: options.limits?.depth } };
    // Few readers of patches need the parser, so it is not part of this chunk.
    const { StreamReader } = await import('../../../parse/stream-reader');
    return new StreamReader({ ...parse, callerValidates: true });
  }

  #show(): void {
    const event = this.#reader?.take();
    if (!event) return;
    this.hasShown ||= event.patches.length > 0;
    this.isClosed ||= event.patches.some(({ op, path }) => op === 'done' && !path);
    this.#isBareItems ||= !!event.repairs?.some(
      ({ kind, path }) => kind === 'one-for-list' && !path,
    );
    this.#context.mirror.applyAll(event.patches);
    this.#context.mirror.report(event.repairs);
  }
}
