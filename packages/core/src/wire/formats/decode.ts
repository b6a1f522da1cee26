import { quote, StreamError } from '../../error';
import { childOf, type Json } from '../../json';
import { Budget, DEFAULT_DEPTH } from '../../patch/limits';
import { sleep, type StreamEvent } from '../../stream';
import { lost, malformed } from '../errors';
import { isFailure, isNote } from './asides';
import { checkEncoding } from './body-text';
import { suits } from './expected';
import { reported } from './format';
import type { Format, FormatContext, FormatReader, Step } from './format';
import { checkFormatName, detect } from './registry';
import type { Message } from './values';

/** How much that is of no format may come before the format has shown itself. */
const MAX_PREAMBLE = 16_384;
/** How long a body may stay open after a whole stream, before nothing more is expected of it. */
const PAUSE_MS = 1000;
/** The levels that a message may have around its value. */
const ENVELOPE_DEPTH = 16;

/** `unknown`: the messages are of no known format. `silent`: there were none. */
type Outcome = 'read' | 'unknown' | 'silent';

/**
 * Reads messages in the format that `options.format` names, or that the first one shows.
 * `onKnown` is called once the outcome can only be `read` or an error.
 */
export async function* decodeMessages(
  messages: AsyncIterator<Message>,
  context: FormatContext,
  onKnown?: () => void,
): AsyncGenerator<StreamEvent, Outcome> {
  checkFormatName(context.options.format);
  const decoder = new Decoder(context);
  let step = undefined as Step;
  try {
    do {
      const next = await (step === 'pause' ? soon(messages) : messages.next());
      if (!next || next.done) break;
      step = await decoder.read(next.value, step === 'pause');
      if (decoder.isKnown) onKnown?.();
      for (const event of context.mirror.take()) yield event;
    } while (step !== 'end' && step !== 'unknown');
    // Leaving a provider's client early would abort it, and its own final result with it.
    if (step === 'end' && context.body.isClient) await soon(messages);
    return step === 'unknown' ? 'unknown' : await decoder.finish(step === 'end');
  } finally {
    // What came with a failure is still handed on.
    yield* context.mirror.take();
  }
}

/** The next message, unless the body breaks or stays silent. */
async function soon(messages: AsyncIterator<Message>): Promise<IteratorResult<Message> | void> {
  const waiting = new AbortController();
  const next = messages.next().catch((error: unknown) => {
    if (error instanceof StreamError) throw error;
  });
  try {
    return await Promise.race([next, sleep(PAUSE_MS, waiting.signal)]);
  } finally {
    waiting.abort();
  }
}

/** Finds the format, and deals with the messages that mean the same in all of them. */
class Decoder {
  readonly #context: FormatContext;
  /** Keeps a message from overflowing the stack. The value's own limits are the mirror's. */
  readonly #nesting: Budget;
  #format: Format | undefined;
  #reader: FormatReader | undefined;
  #skipped = 0;
  #sawEmptyList = false;

  constructor(context: FormatContext) {
    this.#context = context;
    const depth = Math.max(context.options.limits?.depth ?? 0, DEFAULT_DEPTH);
    this.#nesting = new Budget({ depth });
  }

  get isKnown(): boolean {
    return !!this.#reader && (this.#reader.guess?.isSettled() ?? true);
  }

  read(message: Message, paused: boolean): Step | Promise<Step> {
    const context = this.#context;
    const { json, text, event } = message;
    if (text === '[DONE]') return 'end';
    // The chunk objects of a client are not ours to walk: they may hold anything.
    if (text) this.#nesting.measure(json, -ENVELOPE_DEPTH);
    if (!this.#format && this.#isUndecided(json)) {
      this.#sawEmptyList = true;
      return;
    }

    const format = this.#format ?? (json === undefined ? undefined : detect(message, context));
    if (isNote(message, format)) {
      // Our own format, sent where text is expected.
      if (context.text && event === 'start' && childOf(json, 'v')) return 'unknown';
      if (!message.cut) this.#skipped++;
      return paused ? 'pause' : undefined;
    }
    this.#format = format;
    if (isFailure(message, this.#format, context)) throw this.#failure(message);
    if (json === undefined) return paused && !message.cut ? 'end' : this.#readProse(message);
    if (this.#format) return (this.#reader ??= this.#format.open(context)).read(json);
    // A named format skips what comes before its first message; detection has only that to go by.
    if (context.options.format) this.#skipped++;
    else return message.cut && !context.text ? undefined : 'unknown';
  }

  async finish(marked: boolean): Promise<Outcome> {
    const reader = this.#reader;
    if (!reader && this.#sawEmptyList && !this.#skipped) {
      const { mirror, options } = this.#context;
      if (options.schema && mirror.value === undefined && suits(options.schema, [])) mirror.set([]);
      return 'read';
    }
    if (!reader) return marked || this.#skipped ? 'unknown' : 'silent';
    if (reader.guess && !reader.guess.holds()) return 'unknown';
    if (!marked && reader.expectsEnd()) throw lost();
    checkEncoding(this.#context.body);
    await reader.finish?.({ marked });
    return 'read';
  }

  /** `[]` is no patches, or a list that has no items yet. The next message tells which. */
  #isUndecided(json: Json | undefined): boolean {
    const { text, options } = this.#context;
    return !text && !options.format && Array.isArray(json) && !json.length;
  }

  #readProse({ text, event, cut }: Message): Step {
    const { mirror, text: expectsText } = this.#context;
    const format = this.#format;
    const guess = this.#reader?.guess;
    const beganJson = /^\[?\s*\{/.test(text);
    if (expectsText && (!format || (guess && !guess.holds()))) return 'unknown';
    if (cut && (event || beganJson || !format?.allowsProse)) throw event ? lost() : cutOff(text);
    if (guess && !guess.holds()) return 'unknown';
    if (format && !format.allowsProse && event === 'message') throw malformed(text);
    // A line that is lost may have been the last snapshot.
    if (guess && !event) throw malformed(text);
    if (text.startsWith('{')) mirror.report([{ kind: 'skipped-line', path: '', lossy: true }]);
    if (!format && (this.#skipped += text.length) > MAX_PREAMBLE) return 'unknown';
  }

  #failure({ json, text }: Message): StreamError {
    // Where a model's text is expected, `{ error }` out of the blue is its provider's.
    const isProviders = !this.#reader && this.#context.text && childOf(json, 'error');
    const isThrown = childOf(json, 'error') instanceof Error;
    const code = isProviders || isThrown ? 'model' : this.#format?.failure;
    return reported(json ?? text, code);
  }
}

const cutOff = (text: string) =>
  new StreamError('truncated', `The body ended in the middle of a message: ${quote(text)}`);
