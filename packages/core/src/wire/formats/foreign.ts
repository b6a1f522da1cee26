import { quote, StreamError } from '../../error';
import type { StreamEvent } from '../../stream';
import { lost } from '../errors';
import type { Chunk } from '../text';
import { decodeMessages } from './decode';
import { messagesOf, opensEvents } from './messages';
import { Mirror } from './mirror';
import { objectMessages, type Begun } from './objects';
import type { ReadOptions } from './options';

const QUOTED = 200;

/** Reads another server's body for a caller that expects patches. */
export async function* readForeign(
  begun: Begun,
  decode: (chunk: Chunk) => string,
  options: ReadOptions,
): AsyncGenerator<StreamEvent, void> {
  const { first, rest, onChunk } = begun;
  const body = { isClient: typeof first !== 'string' };
  const context = { mirror: new Mirror(options), options, body };
  if (typeof first !== 'string') {
    const outcome = yield* decodeMessages(objectMessages(begun), context);
    if (outcome === 'read') return;
    const remedy = "Give patch and meta events, text or a provider's chunks, or use fromSnapshots.";
    throw new StreamError('bad-patch', `The source gave an object of no known kind. ${remedy}`);
  }

  let opening = first.trimStart().slice(0, QUOTED + 1);
  async function* text(head: string) {
    yield head;
    for await (const chunk of rest) {
      onChunk?.();
      const piece = decode(chunk as Chunk);
      if (opening.length <= QUOTED) opening = (opening + piece).trimStart();
      yield piece;
    }
  }

  const messages = messagesOf(text(first), options.limits?.event, context.body);
  const outcome = yield* decodeMessages(messages, context);
  if (outcome === 'read') return;
  if (!opening) throw new StreamError('no-json', 'The server sent an empty body.');
  throw outcome === 'silent' && opensEvents(opening) ? lost() : unknown(opening, options.format);
}

function unknown(opening: string, format?: string): StreamError {
  const what = format ? `the ${format} format` : 'a known format of patches';
  // AG-UI's protobuf frames begin with their length, in four bytes.
  const remedy = opening.startsWith('\0')
    ? 'It is binary. Have the server answer with server-sent events.'
    : 'Set `format`, or use useStreamingObject or parseStream for plain JSON text.';
  const message = `The body is not in ${what}. It began ${quote(opening, QUOTED)}. ${remedy}`;
  return new StreamError('bad-patch', message);
}
