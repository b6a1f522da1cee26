import type { FormatContext } from '../format';
import { Draft } from './draft';
import type { Ending } from './ending';

const OPENS_JSON = /^\s*(?:[[{]|```)/;

/** The model's text, which may come in several parts and over several steps. */
export class AnswerText {
  readonly #context: FormatContext;
  #draft: Draft;
  #atStepStart: Draft;
  /** True if the text that is being parsed began as JSON, and not as prose. */
  #isJson = false;
  /** What lies between the last text and the next. */
  #gap: 'attempt' | 'message' | undefined = 'attempt';

  constructor(context: FormatContext) {
    this.#context = context;
    this.#atStepStart = this.#draft = new Draft(context);
  }

  get isJson(): boolean {
    return this.#isJson;
  }

  async write(text: string): Promise<void> {
    if (this.#gap && text.trim()) {
      const gap = this.#gap;
      this.#gap = undefined;
      const opensJson = OPENS_JSON.test(text);
      // Prose that follows an answer, such as "Anything else?", does not take its place.
      if (opensJson ? gap === 'attempt' || !this.#isJson : !this.#draft.hasShown) {
        this.#draft = new Draft(this.#context);
        this.#isJson = opensJson;
      } else if (gap === 'message') {
        text = `\n${text}`;
      }
    }
    await this.#draft.write(text);
  }

  /** What follows is another message of the same answer. The parser chooses between them. */
  startMessage(): void {
    this.#gap ??= 'message';
  }

  /** After a value that was left open, a part that begins as JSON is the provider's second try. */
  startPart(): void {
    this.#gap ??= this.#draft.isClosed ? 'message' : 'attempt';
  }

  /** What follows replaces the text so far, if it is JSON too. */
  startStep(): void {
    this.#gap = 'attempt';
    this.#atStepStart = this.#draft;
  }

  /** Takes back the text since `startStep`. */
  retractStep(): void {
    this.#gap = 'attempt';
    if (this.#draft === this.#atStepStart) return;
    this.#atStepStart = this.#draft = new Draft(this.#context);
    this.#isJson = false;
    this.#context.mirror.reset();
  }

  finish(ending: Ending): Promise<void> {
    return this.#draft.finish(ending);
  }
}
