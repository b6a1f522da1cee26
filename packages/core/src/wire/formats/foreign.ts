import { quote, StreamError } from '../../error';
import type { StreamEvent } from '../../stream';
import { lost } from '../errors';
import type { Chunk } from '../text';
import { bodyText } from './body-text';
import { decodeMessages } from './decode';
import { messagesOf, opensEvents } from './messages';
import { Mirror } from './mirror';
import { objectMessages, type Begun } from './objects';
import type { ReadOptions } from './options';
import { Tape } from './tape';

const QUOTED = 200;

/**
 * Reads another server's body for a caller that expects patches. `head` is its chunks so far.
 * Without one, it is a stream of objects.
 */
export async function* readForeign(
  begun: Begun,
  head: Chunk[] | undefined,
  options: ReadOptions,
): AsyncGenerator<StreamEvent, void> {
  const context = { mirror: new Mirror(options), options, body: { isClient: !head } };
  if (!head) {
    if ((yield* decodeMessages(objectMessages(begun), context)) === 'read') return;
    const remedy = "Give patch and meta events, text or a provider's chunks, or use fromSnapshots.";
    throw new StreamError('bad-patch', `The source gave an object of no known kind. ${remedy}`);
  }

  const tape = new Tape(head, begun, 0);
  tape.stop();
  let opening = '';
  async function* text() {
    for await (const piece of bodyText(tape.play(), context.body)) {
      if (opening.length <= QUOTED) opening = (opening + piece).trimStart();
      yield piece;
    }
  }

  const messages = messagesOf(text(), options.limits?.event, context.body);
  const outcome = yield* decodeMessages(messages, context);
  if (outcome === 'read') return;
  if (!opening) throw new StreamError('no-json', 'The server sent an empty body.');
  throw outcome === 'silent' && opensEvents(opening) ? lost() : unknown(opening, options.format);
}

function unknown(opening: string, format?: string): StreamError {
  const what = format ? `the ${format} format` : 'a known format of patches';
  // Such as AG-UI's protobuf, whose frames begin with their length in four bytes.
  const remedy = opening.startsWith('\0')
    ? 'It is binary. Have the server answer with server-sent events.'
    : 'Set `format`, or use useStreamingObject or parseStream for plain JSON text.';
  const message = `The body is not in ${what}. It began ${quote(opening, QUOTED)}. ${remedy}`;
  return new StreamError('bad-patch', message);
}
