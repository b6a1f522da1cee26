import { quote, StreamError } from '../../error';
import { childOf, type Json } from '../../json';
import type { StreamEvent } from '../../stream';
import { lost, malformed } from '../errors';
import { reported, textOf, type Format, type FormatReader } from './format';
import { messagesOf, opensEvents, type Message } from './messages';
import { Mirror } from './mirror';
import type { FormatOptions } from './options';
import { jsonLines, langDiff } from './patch-lists';
import { agUi, objectWeaver } from './snapshots';
import { uiMessage } from './ui-message';

const FORMATS: Record<string, Format> = {
  langdiff: langDiff,
  'json-lines': jsonLines,
  'ag-ui': agUi,
  objectweaver: objectWeaver,
  'ui-message': uiMessage,
};

/** How much text that is not JSON may come before the format has shown itself. */
const MAX_PREAMBLE = 16_384;
const QUOTED = 200;

/** Reads a body in another server's format: `options.format`, or what its first message shows. */
export async function* decodeForeign(
  text: AsyncIterable<string>,
  options: FormatOptions,
): AsyncGenerator<StreamEvent, void> {
  const named = options.format && formatNamed(options.format);
  const mirror = new Mirror(options.initialValue);
  const metas: StreamEvent[] = [];
  const meta = (meta: Record<string, Json>) => void metas.push({ type: 'meta', meta });
  let format: Format | undefined;
  let reader: FormatReader | undefined;
  let opening = '';
  let skipped = 0;
  let ended = false;

  async function* noteOpening() {
    for await (const chunk of text) {
      if (opening.length <= QUOTED) opening = (opening + chunk).trimStart();
      yield chunk;
    }
  }

  for await (const message of messagesOf(noteOpening())) {
    const { json, event } = message;
    if (isFailure(message)) throw reported(json ?? message.text);
    if (message.text === '[DONE]') {
      ended = true;
    } else if (message.cut && json === undefined) {
      throw event ? lost() : cutOff(message);
    } else if (json === undefined) {
      if (format && !format.allowsProse && event === 'message') throw malformed(message.text);
      if (/^\{/.test(message.text)) mirror.report([{ kind: 'skipped-line', path: '' }]);
      if (!format && (skipped += message.text.length) > MAX_PREAMBLE) break;
    } else {
      // A named format skips what comes before its first message; detection has only that to go by.
      format ??= named ? (named.matches(json) ? named : undefined) : detect(json, event);
      // An event that was never closed says too little: it may be the start of our own format.
      if (!format && !named) throw message.cut ? lost() : unknown(opening);
      if (!format) skipped++;
      reader ??= format?.open({ mirror, options, meta });
      try {
        ended = (await reader?.read(json)) === 'end';
      } finally {
        // What came with a failure is still handed on.
        yield* mirror.take();
        yield* metas.splice(0);
      }
    }
    if (ended) break;
  }

  if (!reader) {
    if (!opening) throw new StreamError('no-json', 'The server sent an empty body.');
    throw !skipped && !ended && opensEvents(opening) ? lost() : unknown(opening, options.format);
  }
  yield* mirror.take();
  if (!ended && reader.expectsEnd()) throw lost();
  reader.finish?.();
}

function formatNamed(name: string): Format {
  if (Object.hasOwn(FORMATS, name)) return FORMATS[name]!;
  const known = ['fieldstream', ...Object.keys(FORMATS)].join(', ');
  throw new StreamError('bad-patch', `There is no format ${quote(name)}. Use one of ${known}.`);
}

function detect(json: Json, event: string | undefined): Format | undefined {
  // Bare patches look alike in two formats, which differ in their framing.
  if (!event && jsonLines.matches(json)) return jsonLines;
  return Object.values(FORMATS).find((format) => format.matches(json));
}

/** The ways of reporting a failure that servers use whatever their format. */
function isFailure({ json, event }: Message): boolean {
  if (event === 'error' || textOf(json, 'type') === 'error') return true;
  return !!childOf(json, 'error') && !textOf(json, 'type') && !textOf(json, 'op');
}

const cutOff = ({ text }: Message) =>
  new StreamError('truncated', `The body ended in the middle of a message: ${quote(text)}`);

function unknown(opening: string, format?: string): StreamError {
  const what = format ? `the ${format} format` : 'a known format of patches';
  const remedy = 'Set `format`, or use useStreamingObject or parseStream for plain JSON text.';
  const message = `The body is not in ${what}. It began ${quote(opening, QUOTED)}. ${remedy}`;
  return new StreamError('bad-patch', message);
}
