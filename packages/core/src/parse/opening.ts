import { copyOf, type Chunk } from '../wire/text';
import { createDecoder, type Decode } from './bytes';

/** How bodies begin that wrap the answer in messages. Others show it by their first line. */
const OPENINGS = [
  'data:',
  'event:',
  'id:',
  'retry:',
  ':',
  '0:"',
  'f:{"messageId":',
  '{"id":"chatcmpl',
  '{"type":"message_start"',
  '{"type":"response.',
  '{"id":"msg_","type":"message","role":"assistant"',
  '{"model":"","id":"msg_","type":"message"',
  '{"id":"resp_","object":"response"',
  '{"model":"","created_at":"","message":{',
  '{"model":"","created_at":"","response":',
  '{"candidates":[{"content":{',
  '[{"candidates":[{"content":{',
  '[{"promptFeedback":',
  '{"error":{"message":',
  '{"error":{"code":',
  '[{"error":{"code":',
  '{"type":"error","error":{',
  '{"partial":{',
  '{"partial":[',
  '{"partial":"',
  '{"partial":null}',
  '{"final":{',
  '{"final":[',
];
const MAX_OPENING = 400;
/** A line that comes in more pieces than this is being written by a model, not by a server. */
const MAX_PIECES = 4096;
const LINE_FEED = 10;

/**
 * - `hold`: the text so far may be the start of a message, and must not be shown.
 * - `parse`: it is the answer, unless its first line turns out to be one of many.
 * - `answer`: it is the answer.
 * - `messages`: it looks like messages.
 */
export type Verdict = 'hold' | 'parse' | 'answer' | 'messages';

/** Watches the start of a text, to tell an answer from messages that carry one. */
export class Opening {
  /** Every chunk so far. */
  readonly chunks: Chunk[] = [];
  /** The text so far, as of the last verdict that needed it. */
  text = '';
  readonly #charset: string | undefined;
  #decode: Decode | undefined;
  #decoded = 0;
  /** The parser is writing the first line, so only that line's end can change the verdict. */
  #inLine = false;
  #parsing = false;

  constructor(charset: string | undefined) {
    this.#charset = charset;
  }

  add(chunk: Chunk): Verdict {
    // What may be held is copied, since a source may fill one buffer again and again.
    if (this.chunks.push(this.#inLine ? chunk : copyOf(chunk)) > MAX_PIECES) return 'answer';
    if (this.#inLine && !hasLineEnd(chunk)) return 'parse';
    const text = this.#catchUp().trimStart();

    const compact = text
      .slice(0, MAX_OPENING)
      .replace(/\s*([[{:,])\s*/g, '$1')
      .replace(/("(?:model|created_at)":"|"id":"(?:msg|resp)_)[^"\s]*/g, '$1');
    if (OPENINGS.some((opening) => compact.startsWith(opening))) return 'messages';
    if (this.text.length < MAX_OPENING && OPENINGS.some((opening) => opening.startsWith(compact))) {
      // Before its first colon, JSON shows nothing but empty brackets.
      return /^[[{][^:]*$/.test(compact) ? 'parse' : 'hold';
    }
    if (!/^[[{]/.test(text)) return 'answer';

    const end = text.indexOf('\n');
    this.#inLine = end < 0;
    if (this.#inLine) {
      this.#parsing = true;
      return 'parse';
    }
    const rest = text.slice(end);
    // An answer that is already on screen stays there if nothing follows it.
    if (this.#parsing && /^\s{1,9}$/.test(rest)) return 'parse';
    return /^\s*([[{]|$)/.test(rest) && isJson(text.slice(0, end)) ? 'messages' : 'answer';
  }

  #catchUp(): string {
    for (const chunk of this.chunks.slice(this.#decoded)) {
      this.text +=
        typeof chunk === 'string' ? chunk : (this.#decode ??= createDecoder(this.#charset))(chunk);
    }
    this.#decoded = this.chunks.length;
    return this.text;
  }
}

const hasLineEnd = (chunk: Chunk) =>
  typeof chunk === 'string' ? chunk.includes('\n') : chunk.includes(LINE_FEED);

function isJson(text: string): boolean {
  try {
    return !!JSON.parse(text);
  } catch {
    return false;
  }
}
